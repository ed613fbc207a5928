package dev.flashlang.internal.threaded.pass;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Hands out chunks from consecutive stripes. A worker empties its own stripe before it helps with
 * the others, so from pass to pass it meets the vertices that are already in its cache.
 */
final class ChunkClaims {
  /** Keeps each counter on a cache line of its own. */
  private static final int SPACING = 32;

  private final int first;
  private final long count;
  private final int stripes;
  private final AtomicIntegerArray taken;

  /** Splits the chunks from {@code first} up to {@code end}. */
  ChunkClaims(int first, int end, int stripes) {
    this.first = first;
    this.stripes = stripes;
    count = (long) end - first;
    taken = new AtomicIntegerArray((stripes + 1) * SPACING);
  }

  int stripes() {
    return stripes;
  }

  /** Returns the next chunk of a stripe, or -1 if it has none. */
  int claim(int stripe) {
    int counter = (stripe + 1) * SPACING;
    int start = start(stripe);
    int length = start(stripe + 1) - start;
    if (taken.get(counter) >= length) {
      return -1;
    }
    int rank = taken.getAndIncrement(counter);
    return rank < length ? start + rank : -1;
  }

  /** Returns the lowest chunk that nobody has claimed, or else the end. */
  int next() {
    for (int stripe = 0; stripe < stripes; stripe++) {
      int next = start(stripe) + taken.get((stripe + 1) * SPACING);
      if (next < start(stripe + 1)) {
        return next;
      }
    }
    return start(stripes);
  }

  private int start(int stripe) {
    return first + (int) (count * stripe / stripes);
  }
}
