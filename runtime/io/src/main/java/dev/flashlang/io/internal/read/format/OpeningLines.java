package dev.flashlang.io.internal.read.format;

import dev.flashlang.io.internal.read.input.TextRow;
import org.jspecify.annotations.Nullable;

/** The first lines of a file, as the readers look at them to recognise their formats. */
final class OpeningLines {
  /** Enough of a line to recognise it, and little enough to match it against a pattern. */
  private static final int LONGEST = 200;

  private OpeningLines() {}

  /** Returns the start of a line, without its indentation. */
  static String start(String line) {
    String text = line.stripLeading();
    return text.substring(0, Math.min(text.length(), LONGEST));
  }

  /** Returns the words at the start of a line, or null if it is blank or a comment. */
  static @Nullable TextRow words(String line) {
    TextRow words = TextRow.words(start(line), 0);
    return words.size() == 0 || words.startsWith("%") || words.startsWith("#") ? null : words;
  }
}
