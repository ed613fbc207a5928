package dev.flashlang.internal.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Collects text. Unlike a {@code StringBuilder} it has only one encoding, so the JIT compiles a
 * loop over it several times sooner, and a writer takes its characters without a copy.
 */
final class TextBuffer {
  private static final int LONGEST_INT = 10;

  private char[] chars = new char[256];
  private int length;

  int length() {
    return length;
  }

  void append(char c) {
    reserve(1);
    chars[length++] = c;
  }

  void append(String text) {
    reserve(text.length());
    text.getChars(0, text.length(), chars, length);
    length += text.length();
  }

  void append(long number) {
    if (number < -Integer.MAX_VALUE || number > Integer.MAX_VALUE) {
      append(Long.toString(number));
      return;
    }
    reserve(1 + LONGEST_INT);
    if (number < 0) {
      chars[length++] = '-';
    }
    int rest = Math.abs((int) number);
    for (long power = 10; power <= rest; power *= 10) {
      length++;
    }
    int position = length++;
    do {
      int tens = rest / 10;
      chars[position--] = (char) ('0' + rest - 10 * tens);
      rest = tens;
    } while (rest > 0);
  }

  /** Writes the first {@code count} characters, and drops all of them even if that fails. */
  void drainTo(Appendable out, int count) throws IOException {
    length = 0;
    if (count == 0) {
      return;
    }
    if (out instanceof Writer writer) {
      writer.write(chars, 0, count);
    } else {
      out.append(new String(chars, 0, count));
    }
  }

  private void reserve(int count) {
    if (count > chars.length - length) {
      chars = Arrays.copyOf(chars, Math.max(Math.addExact(length, count), 2 * chars.length));
    }
  }
}
