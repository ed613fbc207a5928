package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.table.Heading;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tells a title and a header from the data below them. */
final class HeaderDetector {
  private static final int LONGEST_TITLE = 20;

  private HeaderDetector() {}

  /** What the first row is. */
  enum Verdict {
    /** A header, by its names or because the user says so. */
    NAMED,
    /** A header, since its cells are unlike those below. */
    UNLIKE,
    DATA,
    /** Words above other words, which could be a header as well as data. */
    UNSURE
  }

  /**
   * Takes the title, if there is one, and judges the row after it.
   *
   * @param known tests whether headings are the usual ones for this kind of table
   * @param hint names the option for {@code stated}
   */
  static Verdict find(
      RowReader rows, @Nullable Boolean stated, Predicate<List<Heading>> known, String hint)
      throws IOException {
    if (Boolean.FALSE.equals(stated) || rows.sample().isEmpty()) {
      return Verdict.DATA;
    }
    skipTitle(rows, known, hint);
    if (stated != null) {
      return Verdict.NAMED;
    }
    List<TextRow> sample = rows.sample();
    TextRow first = sample.get(0);
    List<TextRow> body =
        sample.stream().skip(1).filter(r -> !r.cells().equals(first.cells())).toList();
    boolean recurs = recurs(first, body);
    boolean unlike = isUnlike(first, body, rows.delimiter() != DelimiterDetector.BLANKS);
    if (known.test(first.headings())) {
      boolean weighted = hasNumber(first) && !unlike && first.width() <= 3;
      if (weighted && recurs) {
        return Verdict.DATA;
      }
      if (weighted || (recurs && !unlike && first.width() <= 2)) {
        String both = first.quoted() + " reads both like a header and like data";
        throw rows.file().error(first.line(), both + "; settle it with " + hint);
      }
      return Verdict.NAMED;
    }
    if (recurs || hasNumber(first) || NetworkXAttributes.startAt(first, 2)) {
      return Verdict.DATA;
    }
    if (unlike) {
      return Verdict.UNLIKE;
    }
    return isCodeLike(first, body) ? Verdict.DATA : Verdict.UNSURE;
  }

  private static void skipTitle(RowReader rows, Predicate<List<Heading>> known, String hint)
      throws IOException {
    List<TextRow> sample = rows.sample();
    int start = 0;
    while (start < Math.min(sample.size(), LONGEST_TITLE) && !isNamed(sample, start, known)) {
      start++;
    }
    if (start == Math.min(sample.size(), LONGEST_TITLE)) {
      start = unnamedStart(sample, rows.delimiter());
    } else {
      for (TextRow above : sample.subList(0, start)) {
        if (filled(above) == filled(sample.get(start))) {
          throw rows.file()
              .error(
                  sample.get(start).line(),
                  "this reads like a header, but line "
                      + above.line()
                      + " above it like data; settle it with "
                      + (hint.equals(OptionHint.HEADER)
                          ? OptionHint.option("skip-lines " + (sample.get(start).line() - 1))
                              + " or "
                          : "")
                      + hint);
        }
      }
    }
    for (TextRow title : sample.subList(0, start)) {
      rows.file().notice(title.line(), "skipped the title " + title.quoted());
      rows.next();
    }
  }

  private static boolean isNamed(List<TextRow> sample, int index, Predicate<List<Heading>> known) {
    TextRow row = sample.get(index);
    return known.test(row.headings()) && (index == 0 || !hasNumber(row));
  }

  /**
   * Returns the number of title rows in a table with no known header: the leading rows of words
   * that cannot be rows of this table.
   */
  private static int unnamedStart(List<TextRow> sample, char delimiter) {
    TextRow last = sample.get(sample.size() - 1);
    boolean numeric = NumberSyntax.isNumber(last.get(0)) && NumberSyntax.isNumber(last.get(1));
    int start = 0;
    while (start < Math.min(sample.size() - 1, LONGEST_TITLE)) {
      TextRow row = sample.get(start);
      boolean lone = delimiter != DelimiterDetector.BLANKS && filled(row) == 1 && filled(last) > 1;
      boolean prose =
          numeric
              && filled(row) != filled(last)
              && !NumberSyntax.isNumber(row.get(1))
              && (delimiter == DelimiterDetector.BLANKS || row.size() < last.size());
      if (NumberSyntax.isNumber(row.get(0)) || !(lone || prose) || recurs(row, sample)) {
        break;
      }
      start++;
    }
    return start;
  }

  private static long filled(TextRow row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static boolean hasNumber(TextRow row) {
    return row.cells().stream().limit(3).anyMatch(NumberSyntax::isNumber);
  }

  /** Returns whether one of a row's first two cells is among the first two of another row. */
  private static boolean recurs(TextRow row, List<TextRow> others) {
    List<String> keys = row.cells().stream().limit(2).filter(cell -> !cell.isEmpty()).toList();
    return others.stream()
        .filter(other -> other.line() != row.line())
        .anyMatch(other -> keys.contains(other.get(0)) || keys.contains(other.get(1)));
  }

  /** Looks for a word above a column of numbers or, if {@code codes}, of cells with digits. */
  private static boolean isUnlike(TextRow first, List<TextRow> body, boolean codes) {
    for (int column = 0; column < first.width(); column++) {
      String head = first.get(column);
      if (NumberSyntax.isMissing(head) || NumberSyntax.isNumber(head)) {
        continue;
      }
      int values = 0;
      int numbers = 0;
      int withDigit = 0;
      for (TextRow row : body) {
        String cell = row.get(column);
        values += NumberSyntax.isMissing(cell) ? 0 : 1;
        numbers += NumberSyntax.isNumber(cell) ? 1 : 0;
        withDigit += hasDigit(cell) ? 1 : 0;
      }
      boolean allCodes = codes && values > 1 && withDigit == values && !hasDigit(head);
      if ((values > 0 && numbers == values) || allCodes) {
        return true;
      }
    }
    return false;
  }

  /** Single letters and codes such as {@code n17} are keys if the next row has the same kind. */
  private static boolean isCodeLike(TextRow first, List<TextRow> body) {
    String pair = first.get(0) + " " + first.get(1);
    if (!body.isEmpty() && pair.matches("(?i)u v|i j|(id|node|vertex)_?1 \\1_?2")) {
      return false;
    }
    TextRow next = body.isEmpty() ? first : body.get(0);
    for (int column = 0; column < 2; column++) {
      String cell = first.get(column);
      String below = next.get(column);
      boolean letters = cell.length() <= 1 && below.length() <= 1;
      boolean codes = hasDigit(cell) && withoutDigits(cell).equals(withoutDigits(below));
      if (!letters && !codes) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  private static String withoutDigits(String text) {
    return text.replaceAll("\\d", "");
  }
}
