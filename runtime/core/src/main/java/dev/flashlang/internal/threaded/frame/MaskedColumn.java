package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.parallel.ParallelBlocks;
import dev.flashlang.kernel.Frame;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a column in which the vertices outside the frontier hold a value that never wins: see
 * {@link Frame#offers}. It is made once for each gather, in blocks, by all the workers that ask for
 * it before it is complete.
 */
final class MaskedColumn {
  /** The vertices that a worker claims: a multiple of 64, so whole words of the frontier. */
  private static final int BLOCK = 1 << 13;

  /** A block takes microseconds. After this many spins, its worker must be waiting for a core. */
  private static final int SPINS_BEFORE_YIELDING = 1 << 10;

  private final AtomicInteger nextBlock = new AtomicInteger();
  private final AtomicInteger unfinishedBlocks = new AtomicInteger();
  private int[] offers = new int[0];
  private volatile boolean started;
  private volatile boolean usable;

  /** Starts a gather. */
  void forget() {
    started = false;
  }

  /** Returns whether the gather since {@link #forget} has read the copy. */
  boolean wasUsed() {
    return started && usable;
  }

  /** Returns the offers of the vertices below {@code vertices}. */
  int @Nullable [] of(int[] column, long @Nullable [] frontier, int vertices, int flip) {
    if (!started) {
      start(vertices);
    }
    if (unfinishedBlocks.get() != 0) {
      help(column, frontier, vertices, flip);
    }
    return usable ? offers : null;
  }

  private synchronized void start(int vertices) {
    if (started) {
      return;
    }
    if (offers.length < vertices) {
      offers = new int[vertices];
    }
    nextBlock.set(0);
    unfinishedBlocks.set(ParallelBlocks.count(vertices, BLOCK));
    usable = true;
    started = true;
  }

  /** Masks blocks until none is left, then waits for those that other workers have claimed. */
  @SuppressWarnings("ThreadPriorityCheck") // yielding only shortens the wait
  private void help(int[] column, long @Nullable [] frontier, int vertices, int flip) {
    int blocks = ParallelBlocks.count(vertices, BLOCK);
    for (int block = nextBlock.getAndIncrement();
        block < blocks;
        block = nextBlock.getAndIncrement()) {
      int from = block * BLOCK;
      boolean masked = false;
      try {
        masked = usable && mask(column, frontier, from, Math.min(BLOCK, vertices - from), flip);
      } finally {
        // Even after an error, such as a stack overflow, the others must not wait for ever.
        if (!masked) {
          usable = false;
        }
        unfinishedBlocks.decrementAndGet();
      }
    }
    for (int spins = 0; unfinishedBlocks.get() != 0; spins++) {
      if (spins < SPINS_BEFORE_YIELDING) {
        Thread.onSpinWait();
      } else {
        Thread.yield();
      }
    }
  }

  /** Writes one block, and returns whether all its senders have values that can be offered. */
  private boolean mask(int[] column, long @Nullable [] frontier, int from, int length, int flip) {
    int[] into = offers;
    int to = from + length;
    // This turns negative if any value is negative, as a null vertex is, or is Integer.MAX_VALUE,
    // which stands for a vertex that does not send.
    int refused = 0;
    if (frontier == null) {
      for (int v = from; v < to; v++) {
        into[v] = column[v] ^ flip;
        refused |= column[v] | (column[v] + 1);
      }
    } else {
      Arrays.fill(into, from, to, Integer.MAX_VALUE);
      int end = Math.min(frontier.length, (to + 63) >>> 6);
      for (int word = from >>> 6; word < end; word++) {
        for (long rest = frontier[word]; rest != 0; rest &= rest - 1) {
          int v = (word << 6) + Long.numberOfTrailingZeros(rest);
          into[v] = column[v] ^ flip;
          refused |= column[v] | (column[v] + 1);
        }
      }
    }
    return refused >= 0;
  }
}
