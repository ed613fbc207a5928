package dev.flashlang.cli.terminal;

import dev.flashlang.Sink;
import dev.flashlang.internal.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the first rows of a result and counts the rest, to print them in aligned columns. */
public final class TerminalTable implements Sink {
  private static final String GAP = "  ";
  private static final int NARROWEST_COLUMN = 8;
  private static final MathContext DIGITS = new MathContext(6);

  private final Console console;
  private final long limit;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private List<String> names = List.of();
  private long count;

  /** Takes the number of rows to show. */
  public TerminalTable(Console console, long limit) {
    this.console = console;
    this.limit = limit;
  }

  @Override
  public void header(String... names) {
    if (count > 0 && !this.names.equals(List.of(names))) {
      print();
      console.println("");
    }
    this.names = List.of(names);
  }

  @Override
  public void row(@Nullable Object... values) {
    if (count++ < limit) {
      rows.add(values.clone());
    }
  }

  /** Counts rows that were never handed over, since they would not be shown. */
  public void skip(long skipped) {
    count += skipped;
  }

  /** Prints the rows so far, and says how to get those left out. */
  public void print() {
    var lines = new ArrayList<List<String>>();
    if (!names.isEmpty()) {
      lines.add(names.stream().map(Text::printable).toList());
    }
    rows.forEach(
        row -> lines.add(new ArrayList<>(Arrays.stream(row).map(TerminalTable::show).toList())));
    int columns = lines.stream().mapToInt(List::size).max().orElse(0);
    var isNumeric = new boolean[columns];
    for (int column = 0; column < columns; column++) {
      isNumeric[column] = isNumeric(column);
      if (isNumeric[column]) {
        alignPoints(lines.subList(lines.size() - rows.size(), lines.size()), column);
      }
    }
    int[] widths = widths(lines, isNumeric);
    if (!names.isEmpty()) {
      lines.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
    }
    lines.forEach(cells -> console.println(align(cells, widths, isNumeric)));
    if (count > rows.size()) {
      console.println(
          String.format(
              Locale.ROOT,
              "%d of %,d rows. For all, add --output FILE or a pipe; for the greatest, --top N.",
              rows.size(),
              count));
    } else if (count == 0 && !names.isEmpty()) {
      console.println("No rows.");
    }
    rows.clear();
    count = 0;
  }

  /** Pads the numbers of a column on the right, so that their units stand below one another. */
  private static void alignPoints(List<List<String>> body, int column) {
    List<List<String>> filled = body.stream().filter(cells -> column < cells.size()).toList();
    int most = filled.stream().mapToInt(cells -> fractionWidth(cells.get(column))).max().orElse(0);
    for (List<String> cells : filled) {
      String number = cells.get(column);
      boolean isWord = number.endsWith("Infinity") || number.equals("NaN");
      cells.set(column, isWord ? number : number + " ".repeat(most - fractionWidth(number)));
    }
  }

  private static int fractionWidth(String number) {
    int point = number.indexOf('.');
    return point < 0 ? 0 : number.length() - point;
  }

  private static String align(List<String> cells, int[] widths, boolean[] isNumeric) {
    var aligned = new ArrayList<String>();
    for (int column = 0; column < cells.size(); column++) {
      int width = widths[column];
      String cell = TextWidths.cut(cells.get(column), width);
      aligned.add(
          isNumeric[column] ? TextWidths.padLeft(cell, width) : TextWidths.padRight(cell, width));
    }
    return String.join(GAP, aligned).stripTrailing();
  }

  /** Narrows the widest columns of text until the table fits. A number is never cut. */
  private int[] widths(List<List<String>> lines, boolean[] isNumeric) {
    int room = console.screen().columns();
    var widths = new int[isNumeric.length];
    for (List<String> cells : lines) {
      for (int column = 0; column < cells.size(); column++) {
        int width = TextWidths.of(cells.get(column));
        widths[column] =
            Math.max(widths[column], isNumeric[column] ? width : Math.min(width, room));
      }
    }
    int excess = IntStream.of(widths).sum() + GAP.length() * (widths.length - 1) - room;
    for (; excess > 0; excess--) {
      int widest =
          IntStream.range(0, widths.length)
              .filter(column -> !isNumeric[column] && widths[column] > NARROWEST_COLUMN)
              .reduce((left, right) -> widths[left] > widths[right] ? left : right)
              .orElse(-1);
      if (widest < 0) {
        break;
      }
      widths[widest]--;
    }
    return widths;
  }

  private boolean isNumeric(int column) {
    return rows.stream()
        .allMatch(
            row -> column >= row.length || row[column] == null || row[column] instanceof Number);
  }

  /** Shows a fraction to six digits, and every digit before the point. */
  private static String show(@Nullable Object value) {
    if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      double number = ((Number) value).doubleValue();
      double size = Math.abs(number);
      if (size != 0 && (size < 1e-9 || size >= 1e15)) {
        return String.format(Locale.ROOT, "%.5e", number);
      }
      return size >= 1e5
          ? Long.toString(Math.round(number))
          : BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }
    return Text.printable(Text.cell(value));
  }
}
