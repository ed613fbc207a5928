package dev.flashlang.internal.threaded.spread;

import dev.flashlang.kernel.Segment;

/** Brings each sender's row into the cache, in a loop whose misses overlap. */
final class RowPrefetcher {
  /**
   * The entries in a cache line, and the most lines of a row: the processor finds the rest itself.
   */
  private static final int LINE = 16;

  private static final int LINES = 8;

  private RowPrefetcher() {}

  /** Returns a number of no meaning, which the caller stores so that the loads are not dropped. */
  static long load(Segment edges, int[] senders, int count) {
    int[] offsets = edges.offsets();
    int[] targets = edges.targets();
    float[] narrow = edges.narrowWeights();
    double[] wide = edges.wideWeights();
    int last = targets.length - 1;
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      int start = Math.min(last, offsets[senders[i]]);
      int end = Math.max(0, offsets[senders[i] + 1] - 1);
      loaded += targets[start] + (long) targets[end];
      if (narrow != null) {
        loaded +=
            Float.floatToRawIntBits(narrow[start]) + (long) Float.floatToRawIntBits(narrow[end]);
      } else if (wide != null) {
        loaded += Double.doubleToRawLongBits(wide[start]) + Double.doubleToRawLongBits(wide[end]);
      }
      for (int at = start + LINE; at - Math.min(end, start + LINES * LINE) < 0; at += LINE) {
        loaded += targets[at] + (narrow == null ? 0L : Float.floatToRawIntBits(narrow[at]));
      }
    }
    return loaded;
  }
}
