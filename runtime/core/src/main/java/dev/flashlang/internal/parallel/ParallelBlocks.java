package dev.flashlang.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;

/** Shares a loop among the workers, in blocks large enough to be worth a hand-off. */
public final class ParallelBlocks {
  /** A block's length, for a loop that spends some nanoseconds on each position. */
  public static final int SIZE = 1 << 13;

  /** With fewer blocks, a quick loop is over before a parked worker has woken up. */
  private static final int FEWEST_QUICK_BLOCKS = 8;

  private ParallelBlocks() {}

  /** The work on the positions from {@code from} up to {@code to}. */
  @FunctionalInterface
  public interface Task {
    void run(int from, int to);
  }

  /** Runs {@code task} on blocks of {@link #SIZE}. An interrupt cancels the loop. */
  public static void forEach(int length, Task task) {
    forEach(length, SIZE, task);
  }

  /** Runs {@code task} on each block. An interrupt cancels the loop. */
  public static void forEach(int length, int blockSize, Task task) {
    Pool.forEach(count(length, blockSize), block -> run(task, block, blockSize, length));
  }

  /**
   * Returns whether to share a quick loop, whose blocks take a few microseconds each. A caller that
   * asks first spares small inputs the making of a {@link Task}.
   */
  public static boolean isWorthSharing(int length, int blockSize) {
    return length >= FEWEST_QUICK_BLOCKS * blockSize && Pool.threads() > 1;
  }

  /**
   * Runs {@code task} on each block, and ignores interrupts as a plain loop does. A quick loop then
   * ends in the same way whether or not it is shared.
   */
  public static void forEachUninterruptibly(int length, int blockSize, Task task) {
    int blocks = count(length, blockSize);
    var next = new AtomicInteger();
    Pool.share(
        Math.min(blocks, Pool.threads()),
        slot -> {
          for (int block = next.getAndIncrement(); block < blocks; block = next.getAndIncrement()) {
            run(task, block, blockSize, length);
          }
        });
  }

  /** Returns the number of blocks, of which the last may be short. */
  public static int count(int length, int blockSize) {
    return length == 0 ? 0 : (length - 1) / blockSize + 1;
  }

  /** Replaces each block's count by the sum of those before it, and returns the sum of all. */
  public static int countsToStarts(int[] counts) {
    int sum = 0;
    for (int block = 0; block < counts.length; block++) {
      int count = counts[block];
      counts[block] = sum;
      sum += count;
    }
    return sum;
  }

  private static void run(Task task, int block, int blockSize, int length) {
    int from = block * blockSize;
    task.run(from, from + Math.min(blockSize, length - from));
  }
}
