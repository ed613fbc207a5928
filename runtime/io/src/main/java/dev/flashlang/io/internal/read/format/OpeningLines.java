package dev.flashlang.io.internal.read.format;

import dev.flashlang.io.internal.read.input.TextRow;
import java.util.List;
import java.util.stream.Stream;

/** The first lines of a file, as the readers look at them to recognise their formats. */
final class OpeningLines {
  /** Enough of a line to recognise it, and little enough to match it against a pattern. */
  private static final int LONGEST = 200;

  private OpeningLines() {}

  /** Returns the start of each line, without its indentation. */
  static Stream<String> starts(List<String> lines) {
    return lines.stream()
        .map(String::stripLeading)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST)));
  }

  /** Returns the starts of the lines that are neither blank nor comments. */
  static Stream<String> significant(List<String> lines) {
    return starts(lines).filter(OpeningLines::isSignificant);
  }

  static boolean isSignificant(String line) {
    TextRow words = TextRow.words(line, 0);
    return words.size() > 0 && !words.startsWith("%") && !words.startsWith("#");
  }
}
