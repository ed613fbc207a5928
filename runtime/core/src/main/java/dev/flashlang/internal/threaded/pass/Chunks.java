package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.threaded.frame.WorkerFrame;

/** A set cut into chunks, each of which is one batch. */
abstract class Chunks {
  final int count;

  /** Roughly how many vertices and edges they have in all. */
  final long work;

  /** Whether the set is large, so that what is kept of it belongs in a bitmap. */
  final boolean isDense;

  Chunks(int count, long work, boolean isDense) {
    this.count = count;
    this.work = work;
    this.isDense = isDense;
  }

  /** Copies a chunk to the frame's batch, and returns its size. */
  abstract int read(int chunk, WorkerFrame frame);

  /** Returns whether each chunk ascends, and lies after the one before. */
  boolean isSorted() {
    return true;
  }

  /** Cuts an array into slices. */
  static final class OfList extends Chunks {
    private final int[] members;
    private final int length;
    private final boolean isSorted;
    private final boolean isAligned;

    /** With {@code isAligned}, a slice is stretched to end with a block of 64 vertex indexes. */
    OfList(int[] members, int length, boolean isSorted, boolean isAligned, long work) {
      super(members.length == 0 ? 0 : (members.length - 1) / length + 1, work, false);
      this.members = members;
      this.length = length;
      this.isSorted = isSorted;
      this.isAligned = isAligned;
    }

    @Override
    int read(int chunk, WorkerFrame frame) {
      int from = boundary(chunk * length);
      int size = boundary((chunk + 1) * length) - from;
      System.arraycopy(members, from, frame.batch, 0, size);
      frame.ascends = isSorted;
      return size;
    }

    @Override
    boolean isSorted() {
      return isSorted;
    }

    private int boundary(int position) {
      int at = Math.min(members.length, position);
      while (isAligned
          && at > 0
          && at < members.length
          && members[at] >>> 6 == members[at - 1] >>> 6) {
        at++;
      }
      return at;
    }
  }

  /** Cuts the space of indexes at multiples of 64. */
  static final class OfSpans extends Chunks {
    private final IndexSet set;
    private final int[] starts;

    /** Takes where each span starts, and then where the last one ends. */
    OfSpans(IndexSet set, int[] starts, long work) {
      super(starts.length - 1, work, true);
      this.set = set;
      this.starts = starts;
    }

    @Override
    int read(int chunk, WorkerFrame frame) {
      return set.copySpan(starts[chunk], starts[chunk + 1], frame.batch);
    }
  }
}
