package dev.flashlang.io.internal.read.table;

import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.TextRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the character that splits most lines into the same number of cells. */
final class DelimiterDetector {
  /** Stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private DelimiterDetector() {}

  /** Judges by lines that are neither blank nor comments. Returns {@code otherwise} for none. */
  static char detect(List<String> lines, char otherwise) {
    char best = otherwise;
    Fit bestFit = new Fit(1, 0);
    for (char candidate : CANDIDATES) {
      Fit fit = fit(lines, candidate);
      boolean wider = fit.lines == bestFit.lines && fit.width > bestFit.width && best != '\t';
      if (fit.lines > 0 && (fit.lines > bestFit.lines || wider)) {
        best = candidate;
        bestFit = fit;
      }
    }
    int blankSeparated = 0;
    for (String line : lines) {
      blankSeparated += isBlankSeparated(line, best) ? 1 : 0;
    }
    return blankSeparated > bestFit.lines / 2 && blankSeparated >= bestFit.lines - blankSeparated
        ? BLANKS
        : best;
  }

  /** Returns whether a line is better split at blanks than at the delimiter that it may hold. */
  private static boolean isBlankSeparated(String line, char delimiter) {
    TextRow words = TextRow.quotedWords(line, 0);
    if (words.size() < 2) {
      return false;
    }
    if (line.indexOf(delimiter) < 0 || NetworkXAttributes.startAt(words, 2)) {
      return true;
    }
    boolean numeric =
        words.integer(0) != NumberSyntax.NONE && words.integer(1) != NumberSyntax.NONE;
    if (delimiter == '\t') {
      TextRow cells = TextRow.split(line, '\t', 0);
      return numeric
          && (cells.integer(0) == NumberSyntax.NONE || cells.integer(1) == NumberSyntax.NONE);
    }
    // A decimal comma in the weight, as in "a b 0,5".
    return words.size() > 2
        && words.get(0).indexOf(delimiter) < 0
        && words.get(1).indexOf(delimiter) < 0
        && (numeric || (words.size() == 3 && NumberSyntax.isNumber(words.get(2))));
  }

  private static Fit fit(List<String> lines, char delimiter) {
    Map<Integer, Integer> linesByWidth = new HashMap<>();
    int split = 0;
    int commonest = 1;
    for (String line : lines) {
      int width = width(line, delimiter);
      if (width > 1) {
        split++;
        int count = linesByWidth.merge(width, 1, Integer::sum);
        commonest = count > linesByWidth.getOrDefault(commonest, 0) ? width : commonest;
      }
    }
    return new Fit(commonest, split);
  }

  /** Counts cells, ignoring delimiters between a pair of quotes. */
  static int width(String line, char delimiter) {
    int width = 1;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == delimiter) {
        width++;
      } else if (c == '"' && (i == 0 || !Character.isLetterOrDigit(line.charAt(i - 1)))) {
        i = Math.max(i, line.indexOf('"', i + 1));
      }
    }
    return width;
  }

  /** The commonest number of cells, and how many lines have more than one. */
  private record Fit(int width, int lines) {}
}
