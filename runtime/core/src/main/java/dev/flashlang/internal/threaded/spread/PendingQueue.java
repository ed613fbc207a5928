package dev.flashlang.internal.threaded.spread;

import org.jspecify.annotations.Nullable;

/**
 * The vertices that one worker has changed, and that have yet to send. They lie in <i>bins</i> of
 * equal ranges of rank, and a last bin takes all that lie beyond those.
 */
final class PendingQueue {
  /** The number of the last bin. */
  static final int BEYOND = 512;

  /** Some entries of one bin, which one worker takes at a time. */
  static final class Block {
    static final int CAPACITY = 64;

    /** A vertex in the lower half, and in the upper a hash of the values that it is to send. */
    final long[] entries = new long[CAPACITY];

    int size;
    @Nullable Block next;
  }

  /** More spare blocks than this are left to the collector. */
  private static final int MOST_SPARES = 1024;

  private final @Nullable Block[] bins = new Block[BEYOND + 1];
  private @Nullable Block spare;
  private int spares;

  /** No bin below this one has an entry. */
  private int lowest = BEYOND + 1;

  private long size;

  void add(int bin, long entry) {
    Block block = bins[bin];
    if (block == null || block.size == Block.CAPACITY) {
      block = extend(bin);
    }
    block.entries[block.size++] = entry;
    size++;
  }

  long size() {
    return size;
  }

  /** Returns the lowest bin with an entry, or one more than {@link #BEYOND}. */
  int lowest() {
    if (size == 0) {
      lowest = BEYOND + 1;
    }
    while (lowest <= BEYOND && bins[lowest] == null) {
      lowest++;
    }
    return lowest;
  }

  /** Removes and returns a block of the lowest bin, if that is below {@code limit}. */
  @Nullable Block take(int limit) {
    Block block = lowest() < limit ? bins[lowest] : null;
    if (block != null) {
      bins[lowest] = block.next;
      size -= block.size;
    }
    return block;
  }

  /** Takes a block whose entries have been used, from any queue. */
  void recycle(Block block) {
    if (spares < MOST_SPARES) {
      block.next = spare;
      spare = block;
      spares++;
    }
  }

  private Block extend(int bin) {
    Block block = spare;
    if (block == null) {
      block = new Block();
    } else {
      spare = block.next;
      spares--;
      block.size = 0;
    }
    block.next = bins[bin];
    bins[bin] = block;
    lowest = Math.min(lowest, bin);
    return block;
  }
}
