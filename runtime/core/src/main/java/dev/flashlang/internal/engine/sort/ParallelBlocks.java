package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.parallel.Pool;

/** Shares a loop among the workers, in blocks large enough to be worth a hand-off. */
final class ParallelBlocks {
  static final int SIZE = 1 << 13;

  private ParallelBlocks() {}

  /** The work on the positions from {@code from} up to {@code to}. */
  @FunctionalInterface
  interface Task {
    void run(int from, int to);
  }

  static void forEach(int length, Task task) {
    forEach(length, SIZE, task);
  }

  static void forEach(int length, int blockSize, Task task) {
    Pool.forEach(
        count(length, blockSize),
        block -> {
          int from = block * blockSize;
          task.run(from, from + Math.min(blockSize, length - from));
        });
  }

  static int count(int length, int blockSize) {
    return length == 0 ? 0 : (length - 1) / blockSize + 1;
  }
}
