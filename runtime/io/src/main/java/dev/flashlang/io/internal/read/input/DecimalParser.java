package dev.flashlang.io.internal.read.input;

import dev.flashlang.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of one column, which all have the same decimal mark. A value such as {@code 1,5} or
 * {@code 1,234.5} shows which; {@code 1,234} fits both and follows the others.
 */
public final class DecimalParser {
  private static final char UNKNOWN = '?';

  private final boolean commasLikely;
  private char mark;
  private @Nullable String doubtful;

  /**
   * Starts a column.
   *
   * @param stated the decimal mark, if the user or the format gives it
   * @param commasLikely whether the rest of the table suggests that commas are decimal
   */
  public DecimalParser(@Nullable Character stated, boolean commasLikely) {
    this.commasLikely = commasLikely;
    mark = stated == null ? UNKNOWN : stated;
  }

  /** Returns whether a text is a number only if its comma is the decimal mark. */
  public static boolean showsComma(String text) {
    return text.indexOf(',') >= 0
        && Double.isNaN(read(text, '.'))
        && !Double.isNaN(read(text, ','));
  }

  /** Learns the decimal mark from a value, if it shows one and none is known yet. */
  public void observe(String text) {
    if (mark == UNKNOWN) {
      boolean point = !Double.isNaN(read(text, '.'));
      if (point == Double.isNaN(read(text, ','))) {
        mark = point ? '.' : ',';
      }
    }
  }

  /** Returns the value, or NaN if {@link #fault} has something to say. */
  public double parse(String text) {
    observe(text);
    if (mark != UNKNOWN) {
      return read(text, mark);
    }
    double value = read(text, '.');
    if (Double.isNaN(value) || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
      return value;
    }
    if (text.indexOf(',') >= 0 && !commasLikely) {
      return Double.NaN;
    }
    // Later values are held to this reading, so a wrong one ends in an error.
    mark = text.indexOf(',') >= 0 ? ',' : '.';
    doubtful = commasLikely ? text : null;
    return read(text, mark);
  }

  /** Returns a notice if the mark was assumed in a table where either is common. */
  public @Nullable String doubt() {
    return doubtful == null
        ? null
        : Text.quote(doubtful)
            + " is read as a fraction; if it has a thousands separator, use "
            + OptionHint.option("decimal-mark");
  }

  /** Says why a text could not be parsed. */
  public String fault(String text) {
    if (!NumberSyntax.isNumber(text)) {
      return Text.quote(text) + " is not a number";
    }
    String cause =
        mark == UNKNOWN
            ? " may have a decimal comma or a thousands separator"
            : " does not fit the column's decimal mark '" + mark + "'";
    return Text.quote(text) + cause + "; settle it with " + OptionHint.option("decimal-mark");
  }

  /** Parses under one decimal mark, with or without groups of three digits. */
  static double read(String text, char mark) {
    char other = mark == '.' ? ',' : '.';
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    String plain = text;
    if (end < text.length() && isGroupSeparator(text.charAt(end), other)) {
      if (end == start || end - start > 3 || text.charAt(start) == '0') {
        return Double.NaN;
      }
      char separator = text.charAt(end);
      int stop = end;
      while (stop + 3 < text.length() && text.charAt(stop) == separator && isGroup(text, stop)) {
        stop += 4;
      }
      if (stop < text.length() && text.charAt(stop) != mark) {
        return Double.NaN;
      }
      plain = text.replace(String.valueOf(separator), "");
      if (text.length() - plain.length() != (stop - end) / 4) {
        return Double.NaN;
      }
    }
    return plain.indexOf(other) >= 0 ? Double.NaN : NumberSyntax.real(plain.replace(mark, '.'));
  }

  private static boolean isGroupSeparator(char c, char other) {
    return c == other || c == '\u00a0' || c == '\u202f' || c == '\'' || c == '\u2019';
  }

  private static boolean isGroup(String text, int separator) {
    return text.substring(separator + 1, separator + 4).chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
