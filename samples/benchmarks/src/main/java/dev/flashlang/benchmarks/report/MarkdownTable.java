package dev.flashlang.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A Markdown table, which goes out a row at a time. */
public final class MarkdownTable {
  private final Consumer<String> lines;

  /** Writes the header. The first {@code labels} columns hold text, and the others numbers. */
  MarkdownTable(Consumer<String> lines, int labels, String... columns) {
    this.lines = lines;
    row(columns);
    lines.accept("|" + "---|".repeat(labels) + "--:|".repeat(columns.length - labels));
  }

  /** Returns a number with three significant digits, and no exponent. */
  public static String number(double value) {
    return rounded(value, 3);
  }

  /** Returns a ratio with two significant digits, or three from 1 on. */
  public static String ratio(double value) {
    return rounded(value, value < 1 ? 2 : 3);
  }

  /** Returns seconds in milliseconds. */
  public static String millis(double seconds) {
    return number(1000 * seconds);
  }

  public void row(String... cells) {
    lines.accept("| " + String.join(" | ", cells) + " |");
  }

  /** Writes a row that starts with a label. */
  public void row(String label, List<String> cells) {
    var all = new ArrayList<>(List.of(label));
    all.addAll(cells);
    row(all.toArray(String[]::new));
  }

  /** Writes a remark below the last row. */
  public void note(String text) {
    lines.accept("");
    lines.accept(text);
  }

  private static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return rounded.setScale(rounded.scale() + digits - rounded.precision()).toPlainString();
  }
}
