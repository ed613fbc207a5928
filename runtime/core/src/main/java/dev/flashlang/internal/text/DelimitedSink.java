package dev.flashlang.internal.text;

import dev.flashlang.Sink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as CSV or TSV, quoted as RFC 4180 says.
 *
 * <p>Text stays text. What a spreadsheet would take for a formula gets an apostrophe in front, and
 * control characters other than tabs and line breaks are escaped. A gap is an empty cell, and the
 * empty string is a pair of quotes.
 */
public final class DelimitedSink implements Sink {
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+](?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?");

  /** The signs that start a formula, and their full-width forms, which some locales accept. */
  private static final String FORMULA_SIGNS = "=+-@\uff1d\uff0b\uff0d\uff20";

  /** About as much as the buffer of a writer holds. */
  private static final int BATCH_CHARS = 1 << 13;

  private final Appendable out;
  private final char delimiter;

  /** The rows that {@link #out} has yet to get, and then the cells of the unfinished one. */
  private final TextBuffer line = new TextBuffer();

  private int rowStart;
  private int cells;

  /** Writes to {@code out}, with a comma or a tab between the cells. */
  public DelimitedSink(Appendable out, char delimiter) {
    this.out = out;
    this.delimiter = delimiter;
  }

  /** Returns whether a reader of the cell would get other text than this. */
  public static boolean alters(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (needsEscape(text, i)) {
        return true;
      }
    }
    return looksLikeFormula(text);
  }

  @Override
  public void header(String... names) {
    row((Object[]) names);
  }

  @Override
  public void row(@Nullable Object... values) {
    try {
      for (Object value : values) {
        addCell(value);
      }
      endRow();
    } finally {
      writeRows();
    }
  }

  /** Adds a cell to the unfinished row. Long results come this way, without an array for a row. */
  public void addCell(@Nullable Object value) {
    startCell();
    append(value);
  }

  /** Like {@link #addCell}, without a box. */
  public void addNumber(long value) {
    startCell();
    line.append(value);
  }

  /** Finishes a row, which waits for {@link #writeRows}. */
  public void endRow() {
    if (cells == 1 && line.length() == rowStart) {
      // Readers skip an empty line.
      line.append("\"\"");
    }
    line.append('\n');
    rowStart = line.length();
    cells = 0;
  }

  /** Returns whether enough rows are waiting to be worth a call of {@link #writeRows}. */
  public boolean isFull() {
    return rowStart >= BATCH_CHARS;
  }

  /** Writes the finished rows, and drops an unfinished one. */
  public void writeRows() {
    try {
      line.drainTo(out, rowStart);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      rowStart = 0;
      cells = 0;
    }
  }

  private void startCell() {
    if (cells++ > 0) {
      line.append(delimiter);
    }
  }

  private void append(@Nullable Object value) {
    if (value instanceof Long number) {
      line.append(number.longValue());
    } else if (value instanceof Integer number) {
      line.append(number.longValue());
    } else if (value instanceof Double || value instanceof Float) {
      line.append(value.toString());
    } else if (value != null) {
      appendText(Text.cell(value));
    }
  }

  private void appendText(String text) {
    boolean quoted = needsQuotes(text);
    if (quoted) {
      line.append('"');
    }
    if (looksLikeFormula(text)) {
      line.append('\'');
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        line.append("\"\"");
      } else if (needsEscape(text, i)) {
        line.append(Text.escape(c));
      } else {
        line.append(c);
      }
    }
    if (quoted) {
      line.append('"');
    }
  }

  /** Quotes what some reader would split, trim or take for a comment, whatever its delimiter. */
  private static boolean needsQuotes(String text) {
    if (text.isEmpty() || text.startsWith("#") || text.startsWith("%")) {
      return true;
    }
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == ',' || c == ';' || c == '|' || c == '\t' || c == '\n') {
        return true;
      }
    }
    return isBlank(text.charAt(0)) || isBlank(text.charAt(text.length() - 1));
  }

  /** A carriage return alone would let the rest of the cell overwrite a terminal's line. */
  private static boolean needsEscape(String text, int index) {
    char c = text.charAt(index);
    if (c == '\t' || c == '\n' || (c == '\r' && text.startsWith("\n", index + 1))) {
      return false;
    }
    return Text.isControl(c) || Text.isLoneSurrogate(text, index);
  }

  private static boolean looksLikeFormula(String text) {
    int first = 0;
    while (first < text.length() && isBlank(text.charAt(first))) {
      first++;
    }
    return first < text.length()
        && FORMULA_SIGNS.indexOf(text.charAt(first)) >= 0
        && !SIGNED_NUMBER.matcher(text).matches();
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff';
  }
}
