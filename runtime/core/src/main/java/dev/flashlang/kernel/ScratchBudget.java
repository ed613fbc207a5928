package dev.flashlang.kernel;

import dev.flashlang.Workers;

/**
 * What one worker may spend on arrays with an entry for every vertex. Those are the quickest form
 * of scratch memory, but their cost does not follow their use, so the workers divide a fixed sum.
 */
final class ScratchBudget {
  private static final long BYTES_FOR_ALL = 64L << 20;
  private static final long LEAST_BYTES_FOR_ONE = 1L << 20;

  private long spent;

  /** Spends {@code bytes} if that many are left, and returns whether it did. */
  boolean spend(long bytes) {
    if (spent + bytes > Math.max(LEAST_BYTES_FOR_ONE, BYTES_FOR_ALL / Workers.count())) {
      return false;
    }
    spent += bytes;
    return true;
  }
}
