package dev.flashlang.cli.result;

import dev.flashlang.Sink;
import dev.flashlang.internal.text.SelectiveSink;
import dev.flashlang.internal.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the best rows in a heap, and hands them on in order. Gaps and NaN come last, and ties go by
 * the columns from the left, so the order in which rows arrive never shows.
 */
final class SortingSink implements SelectiveSink {
  private final SortOptions sort;
  private final Sink next;
  private final Comparator<@Nullable Object[]> bestFirst = this::compareRows;
  private final PriorityQueue<@Nullable Object[]> kept = new PriorityQueue<>(bestFirst.reversed());
  private int keyColumns = 1;
  private int column = -1;

  /** The key of the worst row once the heap is full, if that is a number, and else NaN. */
  private double worst = Double.NaN;

  SortingSink(SortOptions sort, Sink next) {
    this.sort = sort;
    this.next = next;
  }

  /** Says how many columns of the coming rows stand before the first result. */
  void expectKeyColumns(int count) {
    keyColumns = count;
  }

  @Override
  public void header(String... names) {
    drain();
    column = sort.position(List.of(names), keyColumns);
    next.header(names);
  }

  @Override
  public void row(@Nullable Object... values) {
    if (column < 0) {
      column = Math.max(0, Math.min(sort.position(List.of(), keyColumns), values.length - 1));
    }
    long count = sort.count().orElse(Long.MAX_VALUE);
    if (kept.size() == count) {
      if (compareRows(values, kept.element()) >= 0) {
        return;
      }
      kept.remove();
    }
    kept.add(values.clone());
    if (kept.size() == count) {
      worst = keyOf(kept.element()) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
  }

  @Override
  public int decidingColumn() {
    return column;
  }

  @Override
  public boolean mayKeep(double number) {
    return !(sort.isAscending() ? number > worst : number < worst);
  }

  void drain() {
    worst = Double.NaN;
    kept.stream().sorted(bestFirst).forEachOrdered(next::row);
    kept.clear();
  }

  private int compareRows(@Nullable Object[] left, @Nullable Object[] right) {
    int order = compare(keyOf(left), keyOf(right), sort.isAscending());
    return order != 0 ? order : Arrays.compare(left, right, (a, b) -> compare(a, b, true));
  }

  private @Nullable Object keyOf(@Nullable Object[] row) {
    Object key = column < row.length ? row[column] : null;
    return key instanceof Number number && Double.isNaN(number.doubleValue()) ? null : key;
  }

  private static int compare(@Nullable Object left, @Nullable Object right, boolean isAscending) {
    if (left == null || right == null) {
      return Boolean.compare(left == null, right == null);
    }
    return isAscending ? compareValues(left, right) : compareValues(right, left);
  }

  @SuppressWarnings("unchecked") // both values are of one class, and that class is comparable
  private static int compareValues(Object left, Object right) {
    if (left.getClass() == right.getClass() && left instanceof Comparable<?> comparable) {
      return ((Comparable<Object>) comparable).compareTo(right);
    }
    if (left instanceof Number a && right instanceof Number b) {
      return Double.compare(a.doubleValue(), b.doubleValue());
    }
    int byKind = Boolean.compare(left instanceof Number, right instanceof Number);
    return byKind != 0 ? byKind : Text.cell(left).compareTo(Text.cell(right));
  }
}
