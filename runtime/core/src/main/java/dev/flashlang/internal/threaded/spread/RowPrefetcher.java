package dev.flashlang.internal.threaded.spread;

import dev.flashlang.kernel.Segment;
/** Brings the start of each sender's row into the cache, in a loop whose misses overlap. */
final class RowPrefetcher {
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
      loaded += targets[start];
      if (narrow != null) {
        loaded += Float.floatToRawIntBits(narrow[start]);
      } else if (wide != null) {
        loaded += Double.doubleToRawLongBits(wide[start]);
      }
    }
    return loaded;
  }
}
