package dev.flashlang.spark.internal.graph;

import java.util.Arrays;
import java.util.Comparator;

/** Sorts edges as their ids run: a stable radix sort by their ends, then each tie by weight. */
final class EdgeSorter {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

  private EdgeSorter() {}

  /** Returns the positions of the edges by source, target, weight and position. */
  static int[] of(EdgeList edges) {
    int[] order = Lanes.range(0, edges.size());
    order = byKey(edges.sources(), byKey(edges.targets(), order));
    if (edges.weights() != null) {
      sortParallelEdges(edges, order);
    }
    return order;
  }

  /** Each key travels in the upper half of an entry, so that a pass reads memory in sequence. */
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

  private static void sortParallelEdges(EdgeList edges, int[] order) {
    int[] sources = edges.sources();
    int[] targets = edges.targets();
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
                .sorted(Comparator.comparingDouble(edges::weight))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(lightestFirst, 0, order, from, to - from);
      }
      from = to;
    }
  }
}
