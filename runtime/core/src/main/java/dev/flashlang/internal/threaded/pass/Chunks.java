package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.set.IndexSet;

/** A set cut into chunks, each of which is one batch. */
abstract sealed class Chunks {
  final int count;
  final long work;

  private Chunks(int count, long work) {
    this.count = count;
    this.work = work;
  }

  /** Copies a chunk to {@code batch}, and returns its size. */
  abstract int read(int chunk, int[] batch);

  /** Returns whether the set is large, and no word of a bitmap is shared by two chunks. */
  final boolean isDense() {
    return this instanceof Spans;
  }

  /** Chunks of a sorted array, by position. */
  static final class Slices extends Chunks {
    private final int[] members;
    private final int length;
    private final boolean aligned;

    /** With {@code aligned}, a chunk is stretched to end with a block of 64 vertices. */
    Slices(int[] members, int length, boolean aligned, long work) {
      super(
          members.length <= length
              ? Math.min(1, members.length)
              : (members.length - 1) / length + 1,
          work);
      this.members = members;
      this.length = length;
      this.aligned = aligned;
    }

    @Override
    int read(int chunk, int[] batch) {
      int from = start(chunk);
      int size = start(chunk + 1) - from;
      System.arraycopy(members, from, batch, 0, size);
      return size;
    }

    private int start(int chunk) {
      int start = Math.min(members.length, chunk * length);
      while (aligned
          && start > 0
          && start < members.length
          && members[start] >>> 6 == members[start - 1] >>> 6) {
        start++;
      }
      return start;
    }
  }

  /** Chunks of the index space. */
  static final class Spans extends Chunks {
    private final IndexSet set;
    private final int[] starts;

    /** Takes where each chunk starts, then where the last one ends. */
    Spans(IndexSet set, int[] starts, long work) {
      super(starts.length - 1, work);
      this.set = set;
      this.starts = starts;
    }

    @Override
    int read(int chunk, int[] batch) {
      return set.copySpan(starts[chunk], starts[chunk + 1], batch);
    }
  }
}
