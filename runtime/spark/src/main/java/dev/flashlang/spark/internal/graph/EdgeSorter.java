package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Puts edges in the order of their ids: a stable radix sort by their ends, and then a sort of
 * parallel edges by weight.
 */
final class EdgeSorter {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private EdgeSorter() {}

  /** Returns the positions of the edges by source, target, weight and position. */
  static int[] order(int[] sources, int[] targets, double @Nullable [] weights) {
    int[] order = byKey(sources, byKey(targets, ArrayOps.range(0, sources.length)));
    if (weights != null) {
      sortParallelEdges(sources, targets, weights, order);
    }
    return order;
  }

  /**
   * Sorts positions stably by their keys. Each key is packed above its position in one {@code
   * long}, so that a pass reads memory in sequence.
   */
  private static int[] byKey(int[] keys, int[] order) {
    long[] entries = new long[order.length];
    int greatest = 0;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = ((long) keys[order[i]] << 32) | order[i];
      greatest = Math.max(greatest, keys[i]);
    }
    long[] spare = new long[entries.length];
    for (int bit = 0; bit < Integer.SIZE && greatest >>> bit != 0; bit += DIGIT_BITS) {
      distribute(entries, spare, 32 + bit);
      long[] sorted = spare;
      spare = entries;
      entries = sorted;
    }
    for (int i = 0; i < entries.length; i++) {
      order[i] = (int) entries[i];
    }
    return order;
  }

  private static void distribute(long[] entries, long[] into, int shift) {
    int[] next = new int[DIGIT_MASK + 2];
    for (long entry : entries) {
      next[((int) (entry >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 1; digit < next.length; digit++) {
      next[digit] += next[digit - 1];
    }
    for (long entry : entries) {
      into[next[(int) (entry >>> shift) & DIGIT_MASK]++] = entry;
    }
  }

  private static void sortParallelEdges(
      int[] sources, int[] targets, double[] weights, int[] order) {
    int from = 0;
    for (int to = 1; to <= order.length; to++) {
      if (to < order.length
          && targets[order[to]] == targets[order[from]]
          && sources[order[to]] == sources[order[from]]) {
        continue;
      }
      if (to - from > 1) {
        int[] lightestFirst =
            Arrays.stream(order, from, to)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> weights[edge]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(lightestFirst, 0, order, from, to - from);
      }
      from = to;
    }
  }
}
