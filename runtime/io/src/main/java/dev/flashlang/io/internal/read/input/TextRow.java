package dev.flashlang.io.internal.read.input;

import dev.flashlang.internal.table.Heading;
import dev.flashlang.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cells of a line, as ranges of its text, so that reading an integer allocates nothing. */
public final class TextRow {
  private final String text;
  private final long line;
  private int[] bounds = new int[8];
  private int size;

  private TextRow(String text, long line) {
    this.text = text;
    this.line = line;
  }

  /** Splits at runs of blanks. */
  public static TextRow words(String text, long line) {
    return words(text, line, false);
  }

  /** Splits at runs of blanks, except in a word that both starts and ends with a quote. */
  public static TextRow quotedWords(String text, long line) {
    return words(text, line, true);
  }

  private static TextRow words(String text, long line, boolean quotes) {
    var row = new TextRow(text, line);
    boolean mayQuote = quotes;
    int at = 0;
    while (at < text.length()) {
      if (isSeparator(text.charAt(at))) {
        at++;
        continue;
      }
      if (mayQuote && text.charAt(at) == '"') {
        int close = closingQuote(text, at);
        if (close >= 0) {
          row.add(at + 1, close);
          at = close + 1;
          continue;
        }
        mayQuote = false;
      }
      int start = at;
      while (at < text.length() && !isSeparator(text.charAt(at))) {
        at++;
      }
      row.addTrimmed(start, at);
      if (row.isBlank(row.size - 1)) {
        row.size--;
      }
    }
    // Text copied from a web page may have only no-break spaces between its words.
    boolean glued = row.size == 1 && text.indexOf('\u00a0') >= 0;
    return glued ? words(text.replace('\u00a0', ' '), line, quotes) : row;
  }

  private static int closingQuote(String text, int open) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && close + 1 < text.length() && !isSeparator(text.charAt(close + 1))) {
      close = text.indexOf('"', close + 1);
    }
    return close;
  }

  /** Splits at each delimiter, and trims the cells. Quotes are ordinary characters. */
  public static TextRow split(String text, char delimiter, long line) {
    var row = new TextRow(text, line);
    int start = 0;
    for (int end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
      row.addTrimmed(start, end);
      start = end + 1;
    }
    row.addTrimmed(start, text.length());
    return row;
  }

  /** Returns the row of exactly these cells. */
  public static TextRow of(List<String> cells, long line) {
    var row = new TextRow(String.join(" ", cells), line);
    int start = 0;
    for (String cell : cells) {
      row.add(start, start + cell.length());
      start += cell.length() + 1;
    }
    return row;
  }

  private static boolean isSeparator(char c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == '\f');
  }

  private void addTrimmed(int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Text.isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && Text.isPadding(text.charAt(end - 1))) {
      end--;
    }
    add(start, end);
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * size] = start;
    bounds[2 * size + 1] = end;
    size++;
  }

  /** Returns the number of the line where the row starts. */
  public long line() {
    return line;
  }

  /** Returns the number of cells. */
  public int size() {
    return size;
  }

  /** Returns the number of cells up to the last that is not empty. */
  public int width() {
    int width = size;
    while (width > 0 && isBlank(width - 1)) {
      width--;
    }
    return width;
  }

  /** Drops the cells from {@code count} on. */
  public void truncate(int count) {
    size = Math.min(size, count);
  }

  /** Returns a cell, which is empty past the last. */
  public String get(int index) {
    return index < size ? text.substring(bounds[2 * index], bounds[2 * index + 1]) : "";
  }

  /** Returns the cells up to the last that is not empty. */
  public List<String> cells() {
    int width = width();
    List<String> cells = new ArrayList<>(width);
    for (int i = 0; i < width; i++) {
      cells.add(get(i));
    }
    return cells;
  }

  /** Returns the cells as those of a header. */
  public List<Heading> headings() {
    return cells().stream().map(Text::trim).map(Heading::parse).toList();
  }

  /** Returns whether a cell is empty or absent. */
  public boolean isBlank(int index) {
    return index >= size || bounds[2 * index] == bounds[2 * index + 1];
  }

  /** Returns whether the first cell starts with {@code prefix}. */
  public boolean startsWith(String prefix) {
    return size > 0 && text.startsWith(prefix, bounds[0]);
  }

  /** Returns what {@link NumberSyntax#integer} makes of a cell. */
  public long integer(int index) {
    return index < size
        ? NumberSyntax.integer(text, bounds[2 * index], bounds[2 * index + 1])
        : NumberSyntax.NONE;
  }

  /** Returns the text from a cell to the end of the line. */
  public String rest(int index) {
    return text.substring(bounds[2 * index]).strip();
  }

  /** Returns the start of the row, fit for a message. */
  public String quoted() {
    return Text.quote(text.strip().replace('\t', ' '));
  }
}
