package dev.flashlang.internal.engine.aggregate;

import org.jspecify.annotations.Nullable;

/**
 * The messages for some targets, as an engine hands them to a {@link MessageAggregator}.
 *
 * <p>Messages lie in a {@code long[]}. The target is the upper half of an entry. The lower half is
 * a message of up to 32 bits; a wider one is the whole next entry, and an object lies at the same
 * position of a second array.
 */
public interface MessageBatch {
  /** Receives the messages between two positions. */
  @FunctionalInterface
  interface Reader {
    void read(long[] entries, @Nullable Object[] objects, int from, int to);
  }

  static long entry(int target, int bits) {
    return (long) target << 32 | (bits & 0xFFFF_FFFFL);
  }

  static int target(long entry) {
    return (int) (entry >>> 32);
  }

  /** Shows {@code reader} every message, in sender order if the aggregator needs that. */
  void replay(Reader reader);

  /** Returns where the aggregator marks each target that it meets. */
  ReachedTargets reached();

  /** Returns the marked targets that belong to this batch, ascending. */
  int[] targets();

  /** Names the target for which the user's code is about to run, or with -1 none. */
  void enter(int target);
}
