package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.Arrays;

/** Sorts by the keys that an {@code order} computed: only a subset, and only as far as wanted. */
public final class Ordering {
  private Ordering() {}

  /**
   * Returns the first {@code count} of {@code subset}, which ascends and has that many.
   *
   * @param table the keys of those vertices, and perhaps of others
   * @param descending for each key, whether the greatest comes first
   */
  public static int[] first(ValueTable table, boolean[] descending, int[] subset, int count) {
    if (count == 0) {
      return new int[0];
    }
    var keys = new SortKeys(table.columns(), descending);
    int[] positions = positionsOf(table, subset);
    if (count < positions.length / 8) {
      positions = TopSelection.candidates(keys, positions, count);
    }
    int[] sorted = MergeSort.sort(keys, positions);
    int[] first = new int[count];
    Arrays.setAll(first, i -> table.vertices()[sorted[i]]);
    return first;
  }

  private static int[] positionsOf(ValueTable table, int[] subset) {
    if (subset.length == table.vertices().length) {
      return ArrayOps.range(0, subset.length);
    }
    int[] positions = new int[subset.length];
    ParallelBlocks.forEach(
        positions.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            positions[i] = table.positionOf(subset[i]);
          }
        });
    return positions;
  }
}
