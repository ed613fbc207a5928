package dev.flashlang.io.internal.read.input;

import java.util.Locale;
import java.util.Set;

/** Numbers as files spell them, which is less than Java accepts: no {@code 1f}, no hex. */
public final class NumberSyntax {
  /**
   * What {@link #integer} returns for a text that is no integer. Callers then treat the cell as
   * text, which also gives the right result if it really spells this number.
   */
  public static final long NONE = Long.MIN_VALUE;

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "-nan", "+nan", "null", "none", "\\n");

  private NumberSyntax() {}

  /** Parses an integer in its usual spelling, which {@code 007}, {@code +7} and -0 are not. */
  public static long integer(String text) {
    return integer(text, 0, text.length());
  }

  static long integer(String text, int start, int end) {
    boolean negative = start < end && text.charAt(start) == '-';
    int first = negative ? start + 1 : start;
    int digits = end - first;
    if (digits == 0 || digits > 19 || (text.charAt(first) == '0' && end - start > 1)) {
      return NONE;
    }
    long value = 0;
    for (int i = first; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return NONE;
      }
      value = 10 * value + digit;
    }
    // Nineteen digits can overflow into the sign, but no further.
    return value < 0 ? NONE : negative ? -value : value;
  }

  /** Parses a number with a decimal point, or an infinity. Returns NaN for anything else. */
  public static double real(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = skipDigits(text, at);
    int digits = end - at;
    if (end < text.length() && text.charAt(end) == '.') {
      int fraction = end + 1;
      end = skipDigits(text, fraction);
      digits += end - fraction;
    }
    if (digits == 0) {
      String word = text.substring(at);
      if (word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) {
        return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      }
      return Double.NaN;
    }
    if (end < text.length() && (text.charAt(end) == 'e' || text.charAt(end) == 'E')) {
      int exponent = end + (text.startsWith("-", end + 1) || text.startsWith("+", end + 1) ? 2 : 1);
      end = skipDigits(text, exponent);
      if (end == exponent) {
        return Double.NaN;
      }
    }
    double value = end == text.length() ? Double.parseDouble(text) : Double.NaN;
    return Double.isInfinite(value) ? Double.NaN : value;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Returns whether a text is a number under either decimal mark. */
  public static boolean isNumber(String text) {
    return !Double.isNaN(DecimalParser.read(text, '.'))
        || !Double.isNaN(DecimalParser.read(text, ','));
  }

  /** Returns whether a text is empty, or one of the words that stand for a missing number. */
  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }
}
