package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.engine.set.IndexSet;
import org.jspecify.annotations.Nullable;

/** One worker's copy of the frontier of a gather that has failed, without its higher senders. */
final class TruncatedFrontier {
  private final long @Nullable [] frontier;
  private final long[] bits;
  private int limit;

  /** Takes a bit for each sender, or {@code null} if all vertices send. */
  TruncatedFrontier(long @Nullable [] frontier, int vertices) {
    this.frontier = frontier;
    bits = new long[IndexSet.words(vertices)];
  }

  long[] bits() {
    return bits;
  }

  /** Keeps exactly the senders below {@code next}. It costs the distance from the last limit. */
  void limitTo(int next) {
    int last = Math.min(bits.length - 1, Math.max(limit, next) >>> 6);
    for (int word = Math.min(limit, next) >>> 6; word <= last; word++) {
      long senders = frontier == null ? -1 : word < frontier.length ? frontier[word] : 0;
      long below = word < next >>> 6 ? -1 : word == next >>> 6 ? (1L << next) - 1 : 0;
      bits[word] = senders & below;
    }
    limit = next;
  }
}
