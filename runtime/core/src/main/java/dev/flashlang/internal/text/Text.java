package dev.flashlang.internal.text;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Turns values and users' text into text that is safe to show. */
public final class Text {
  private static final int QUOTED_LENGTH = 80;

  private Text() {}

  /** Returns whether a terminal may act on a character, or reorder the text around it. */
  public static boolean isControl(char c) {
    return c < ' '
        || (c >= 0x7f && c <= 0x9f)
        || (c >= 0x202a && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns whether a character is half of a pair with no other half, which UTF-8 cannot hold. */
  public static boolean isLoneSurrogate(String text, int index) {
    char c = text.charAt(index);
    if (Character.isHighSurrogate(c)) {
      return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
    }
    return Character.isLowSurrogate(c)
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }

  /** Returns whether a character is a blank within a line, no-break spaces included. */
  public static boolean isPadding(char c) {
    return c < 0x80
        ? c == ' ' || c == '\t' || c == '\f'
        : Character.isSpaceChar(c) || c == '\u200b';
  }

  /** Removes the {@linkplain #isPadding padding} around a text. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Returns a character as Java and JSON escape it: a backslash, {@code u} and four digits. */
  public static String escape(char c) {
    return "\\u" + HexFormat.of().toHexDigits(c);
  }

  /** Returns the text on one line, with each control character escaped. */
  public static String printable(String text) {
    var result = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        result.append(escape(c));
      } else {
        result.append(c);
      }
    }
    return result.toString();
  }

  /** Returns the text for a message: printable, cut short if it is long, and in single quotes. */
  public static String quote(String text) {
    if (text.codePointCount(0, text.length()) <= QUOTED_LENGTH) {
      return "'" + printable(text) + "'";
    }
    return "'" + printable(text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH))) + "...'";
  }

  /** Returns a value as the text of a cell: nothing for {@code null}, and lists as [a, b]. */
  public static String cell(@Nullable Object value) {
    return value == null ? "" : spell(value);
  }

  /** Returns the elements of an array or a collection, and {@code null} for any other value. */
  public static @Nullable Collection<?> elements(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    if (!value.getClass().isArray()) {
      return null;
    }
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(value, index);
      }

      @Override
      public int size() {
        return Array.getLength(value);
      }
    };
  }

  private static String spell(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return String.valueOf(value);
    }
    if (value instanceof Map<?, ?> map) {
      var entries = new StringJoiner(", ", "{", "}");
      map.forEach((key, element) -> entries.add(spell(key) + "=" + spell(element)));
      return entries.toString();
    }
    Collection<?> elements = elements(value);
    if (elements == null) {
      return value.toString();
    }
    var list = new StringJoiner(", ", "[", "]");
    elements.forEach(element -> list.add(spell(element)));
    return list.toString();
  }
}
