package dev.flashlang.internal.threaded.frame;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Hands out chunks from consecutive stripes. A worker empties its own stripe before it helps with
 * the others, so from pass to pass it meets the vertices that are already in its cache.
 */
public final class ChunkClaims {
  /** Keeps each counter on a cache line of its own. */
  private static final int SPACING = 16;

  /** Where the workers note how many stripes, from the first, are empty. */
  private static final int EMPTY_STRIPES = SPACING;

  private final int first;
  private final long count;
  private final int stripes;
  private final AtomicIntegerArray taken;

  /** Splits the chunks from {@code first} up to {@code end}. */
  public ChunkClaims(int first, int end, int stripes) {
    this.first = first;
    this.stripes = stripes;
    count = (long) end - first;
    taken = new AtomicIntegerArray((stripes + 3) * SPACING);
  }

  /** Returns the next chunk for a worker, or -1 if none is left. */
  public int claim(int slot) {
    int own = slot < stripes ? slot : 0;
    int chunk = claimFrom(own);
    if (chunk >= 0 || stripes == 1) {
      return chunk;
    }
    if (stripes == 2) {
      return claimFrom(1 - own);
    }
    // With this shared position, nobody looks again at a stripe that another has found empty.
    for (int stripe = taken.get(EMPTY_STRIPES);
        stripe < stripes;
        stripe = taken.get(EMPTY_STRIPES)) {
      chunk = claimFrom(stripe);
      if (chunk >= 0) {
        return chunk;
      }
      taken.compareAndSet(EMPTY_STRIPES, stripe, stripe + 1);
    }
    return -1;
  }

  /** Returns the lowest chunk that nobody has claimed, or else the end. */
  public int next() {
    for (int stripe = taken.get(EMPTY_STRIPES); stripe < stripes; stripe++) {
      int next = start(stripe) + taken.get(counter(stripe));
      if (next < start(stripe + 1)) {
        return next;
      }
    }
    return start(stripes);
  }

  private int claimFrom(int stripe) {
    int start = start(stripe);
    int length = start(stripe + 1) - start;
    if (taken.get(counter(stripe)) >= length) {
      return -1;
    }
    int rank = taken.getAndIncrement(counter(stripe));
    return rank < length ? start + rank : -1;
  }

  private static int counter(int stripe) {
    return (stripe + 2) * SPACING;
  }

  private int start(int stripe) {
    return first + (int) (count * stripe / stripes);
  }
}
