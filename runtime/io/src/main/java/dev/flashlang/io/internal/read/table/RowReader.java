package dev.flashlang.io.internal.read.table;

import dev.flashlang.io.internal.read.input.DecimalParser;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table, without its comments and empty rows, with a look ahead. */
final class RowReader {
  private static final int SAMPLE = 200;

  private final LineReader lines;
  private final LeadingComments comments;
  private final char delimiter;
  private final boolean stated;
  private final boolean numeric;
  private final int usualWidth;
  private final Deque<TextRow> ahead = new ArrayDeque<>();
  private final boolean decimalCommas;
  private @Nullable QuotedRowSplitter quoted;
  private boolean started;
  private boolean ended;

  /** Starts a table, which is split at {@code otherwise} if its lines show no delimiter. */
  RowReader(LineReader lines, @Nullable Character stated, char otherwise) throws IOException {
    this.lines = lines;
    this.stated = stated != null;
    List<String> sample = lines.sample();
    Character known = stated;
    if (!sample.isEmpty() && sample.get(0).matches("(?i)\"?sep=[^\"]\"?")) {
      String first = sample.remove(0);
      known = stated != null ? stated : Character.valueOf(first.charAt(first.indexOf('=') + 1));
      lines.next();
    }
    comments = new LeadingComments(sample);
    sample.removeIf(line -> line.isBlank() || isMarked(line) || isFence(line));
    if (known != null) {
      delimiter = known;
    } else {
      delimiter =
          comments.isKonect()
              ? DelimiterDetector.BLANKS
              : DelimiterDetector.detect(sample, otherwise);
    }
    TextRow last = plain(sample.isEmpty() ? "" : sample.get(sample.size() - 1));
    numeric = last.integer(0) != NumberSyntax.NONE;
    usualWidth = last.size();
    while (ahead.size() < SAMPLE && !ended) {
      TextRow row = read();
      if (row != null) {
        ahead.add(row);
      }
    }
    decimalCommas =
        delimiter == ';'
            || ahead.stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(DecimalParser::showsComma);
  }

  static boolean isMarked(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") || text.startsWith("%");
  }

  private static boolean isFence(String line) {
    return line.startsWith("```") && line.matches("`+\\w*\\s*");
  }

  InputFile file() {
    return lines.file();
  }

  LeadingComments comments() {
    return comments;
  }

  char delimiter() {
    return delimiter;
  }

  /** Returns whether the table is split at semicolons, or some cell has a decimal comma. */
  boolean suggestsDecimalCommas() {
    return decimalCommas;
  }

  /** Returns whether the sample is all that is left. */
  boolean isShort() {
    return ended;
  }

  /** Returns the first rows that are not yet taken. */
  List<TextRow> sample() {
    return new ArrayList<>(ahead);
  }

  @Nullable TextRow next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  /** Splits a line that stands alone. */
  TextRow plain(String line) {
    return delimiter == DelimiterDetector.BLANKS
        ? TextRow.quotedWords(line, lines.number())
        : TextRow.split(line, delimiter, lines.number());
  }

  private @Nullable TextRow read() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (isMarked(line) && isComment(line)) {
        continue;
      }
      if (isFence(line)) {
        file().notice(lines.number(), "skipped a Markdown fence");
        continue;
      }
      TextRow row = split(line);
      if (row.size() > ReadLimits.COLUMNS) {
        throw lines.error("more columns than the limit of " + ReadLimits.COLUMNS);
      }
      if (row.width() > 0) {
        started = true;
        return row;
      }
    }
    ended = true;
    return null;
  }

  private TextRow split(String line) throws IOException {
    if (delimiter == DelimiterDetector.BLANKS) {
      return withoutComment(plain(line));
    }
    TextRow row = plain(line);
    if (delimiter == '\t' && numeric && mixesBlanks(row, line)) {
      return withoutComment(TextRow.words(line, lines.number()));
    }
    if (line.indexOf('"') < 0 || (delimiter == '\t' && hasLiteralQuotes(row))) {
      return row;
    }
    if (quoted == null) {
      quoted = new QuotedRowSplitter(lines, delimiter);
    }
    return quoted.split(line);
  }

  /** Lists of numbers that were edited by hand have spaces on some lines and tabs on others. */
  private boolean mixesBlanks(TextRow row, String line) {
    if (row.size() == 1) {
      return usualWidth > 1;
    }
    return !stated
        && (row.integer(0) == NumberSyntax.NONE || row.integer(1) == NumberSyntax.NONE)
        && (row.get(0).contains(" ") || row.get(1).contains(" "))
        && withoutComment(TextRow.words(line, 0)).cells().stream().allMatch(NumberSyntax::isNumber);
  }

  private static TextRow withoutComment(TextRow row) {
    for (int i = 2; i < row.size(); i++) {
      if (row.integer(i) == NumberSyntax.NONE
          && (row.get(i).equals("#") || row.get(i).equals("%"))) {
        row.truncate(i);
      }
    }
    return row;
  }

  /** Most TSV files know no quoting, so {@code "Weird Al" Yankovic} is a cell as it stands. */
  private static boolean hasLiteralQuotes(TextRow row) {
    for (String cell : row.cells()) {
      if (cell.startsWith("\"") && !cell.endsWith("\"")) {
        return cell.chars().filter(c -> c == '"').count() % 2 == 0;
      }
    }
    return false;
  }

  /**
   * Returns whether a line that starts with # or % is a comment. It may be a row whose first key
   * starts so, as a hashtag does.
   */
  private boolean isComment(String line) {
    if (numeric) {
      return true;
    }
    TextRow row = plain(line);
    String first = row.get(0);
    boolean likeKey = first.length() > 1 && " \t#%".indexOf(first.charAt(1)) < 0;
    if (!likeKey || (usualWidth > 1 && row.size() != usualWidth && !line.contains("\""))) {
      return true;
    }
    if (started && delimiter != DelimiterDetector.BLANKS) {
      return false;
    }
    ReadOptions options = file().context().options();
    if (started || !options.roles(plain(line.strip().substring(1)).headings()).hasUsualEnds()) {
      file()
          .notice(
              lines.number(),
              "skipped "
                  + row.quoted()
                  + " as a comment; if it is data, put its first cell in quotes or check "
                  + OptionHint.option("delimiter"));
    }
    return true;
  }
}
