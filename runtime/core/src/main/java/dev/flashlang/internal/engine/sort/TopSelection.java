package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.Arrays;

/** The first few of many positions, in a heap whose root is the last of them. */
final class TopSelection {
  private final SortKeys keys;
  private final long[] leads;
  private final int[] positions;

  private TopSelection(SortKeys keys, int[] start) {
    this.keys = keys;
    positions = start;
    leads = new long[start.length];
    Arrays.setAll(leads, i -> keys.lead(start[i]));
    for (int i = start.length / 2 - 1; i >= 0; i--) {
      sink(i, leads[i], positions[i]);
    }
  }

  /** Returns some of {@code all}, among which are the first {@code count}, which is positive. */
  static int[] candidates(SortKeys keys, int[] all, int count) {
    int blockSize = (int) Math.min(all.length, Math.max(4L * ParallelBlocks.SIZE, 16L * count));
    int[][] best = new int[ParallelBlocks.count(all.length, blockSize)][];
    ParallelBlocks.forEach(
        all.length,
        blockSize,
        (from, to) -> {
          int filled = from + Math.min(count, to - from);
          var selection = new TopSelection(keys, Arrays.copyOfRange(all, from, filled));
          for (int i = filled; i < to; i++) {
            selection.offer(all[i]);
          }
          best[from / blockSize] = selection.positions;
        });
    return Arrays.stream(best).flatMapToInt(Arrays::stream).toArray();
  }

  private void offer(int position) {
    long lead = keys.lead(position);
    if (keys.isBefore(lead, position, leads[0], positions[0])) {
      sink(0, lead, position);
    }
  }

  private void sink(int start, long lead, int position) {
    int hole = start;
    while (hole < positions.length / 2) {
      int child = 2 * hole + 1;
      if (child + 1 < positions.length
          && keys.isBefore(
              leads[child], positions[child], leads[child + 1], positions[child + 1])) {
        child++;
      }
      if (!keys.isBefore(lead, position, leads[child], positions[child])) {
        break;
      }
      leads[hole] = leads[child];
      positions[hole] = positions[child];
      hole = child;
    }
    leads[hole] = lead;
    positions[hole] = position;
  }
}
