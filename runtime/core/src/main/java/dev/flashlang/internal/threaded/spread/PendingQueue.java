package dev.flashlang.internal.threaded.spread;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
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

    private @Nullable Block nextSpare;
  }

  /** More spare blocks than this are left to the collector. */
  private static final int MOST_SPARES = 1024;

  private final @Nullable Block[] bins = new Block[BEYOND + 1];

  /** For each bin, the full blocks before the one in {@link #bins}. */
  private final List<@Nullable List<Block>> full =
      new ArrayList<>(Collections.nCopies(BEYOND + 1, null));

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
      List<Block> earlier = full.get(lowest);
      bins[lowest] =
          earlier == null || earlier.isEmpty() ? null : earlier.remove(earlier.size() - 1);
      size -= block.size;
    }
    return block;
  }

  /** Moves all blocks below {@code limit} to a list. It does not read the full ones. */
  void takeAll(int limit, List<Block> into) {
    while (lowest() < limit) {
      List<Block> earlier = full.get(lowest);
      if (earlier != null && !earlier.isEmpty()) {
        into.addAll(earlier);
        size -= (long) earlier.size() * Block.CAPACITY;
        earlier.clear();
      }
      into.add(Objects.requireNonNull(take(limit)));
    }
  }

  /** Takes a block whose entries have been used, from any queue. */
  void recycle(Block block) {
    if (spares < MOST_SPARES) {
      block.nextSpare = spare;
      spare = block;
      spares++;
    }
  }

  private Block extend(int bin) {
    Block block = spare;
    if (block == null) {
      block = new Block();
    } else {
      spare = block.nextSpare;
      spares--;
      block.size = 0;
    }
    Block last = bins[bin];
    if (last != null) {
      if (full.get(bin) == null) {
        full.set(bin, new ArrayList<>());
      }
      Objects.requireNonNull(full.get(bin)).add(last);
    }
    bins[bin] = block;
    lowest = Math.min(lowest, bin);
    return block;
  }
}
