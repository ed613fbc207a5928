package dev.flashlang.internal.threaded.frame;

import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Segment;

/**
 * Makes one worker's {@link Frame#batchTotals}. Apart from the kernel, these loops keep all their
 * values in registers, and leave that kernel a loop without branches.
 */
final class BatchSums {
  /** A batch whose rows are at most this long on average takes the way for short rows. */
  private static final int SHORT_ROW = 4;

  final double[] sums = new double[WorkerFrame.BATCH];
  private final double[] partial = new double[SHORT_ROW + 1];

  /** Adds up a column over the rows of some consecutive vertices, and returns how many entries. */
  long add(double[] column, Adjacency edges, int first, int count) {
    long entries = 0;
    for (int done = 0; done < count; ) {
      Segment segment = edges.segment(first + done);
      int[] offsets = segment.offsets();
      int row = first + done - segment.first();
      int rows = Math.min(count - done, offsets.length - 1 - row);
      int length = offsets[row + rows] - offsets[row];
      if (length <= SHORT_ROW * rows
          && offsets[row + rows] <= segment.targets().length - SHORT_ROW) {
        addShortRows(column, offsets, segment.targets(), row - done, done, done + rows);
      } else {
        addRows(column, offsets, segment.targets(), row - done, done, done + rows);
      }
      entries += length;
      done += rows;
    }
    return entries;
  }

  private void addRows(double[] column, int[] offsets, int[] targets, int shift, int from, int to) {
    double[] into = sums;
    for (int position = from; position < to; position++) {
      double sum = 0;
      for (int i = offsets[position + shift], end = offsets[position + shift + 1]; i < end; i++) {
        sum += column[targets[i]];
      }
      into[position] = sum;
    }
  }

  /**
   * Adds four entries whatever the length of the row, and keeps the sum after as many as it has. A
   * loop's exit would be mispredicted for nearly every row.
   */
  private void addShortRows(
      double[] column, int[] offsets, int[] targets, int shift, int from, int to) {
    double[] into = sums;
    double[] after = partial;
    int start = offsets[from + shift];
    for (int position = from; position < to; position++) {
      int end = offsets[position + shift + 1];
      double sum = 0.0 + column[targets[start]];
      after[1] = sum;
      sum += column[targets[start + 1]];
      after[2] = sum;
      sum += column[targets[start + 2]];
      after[3] = sum;
      sum += column[targets[start + 3]];
      after[4] = sum;
      int length = end - start;
      into[position] =
          length <= SHORT_ROW
              ? after[length]
              : addRest(sum, column, targets, start + SHORT_ROW, end);
      start = end;
    }
  }

  private static double addRest(double start, double[] column, int[] targets, int from, int to) {
    double sum = start;
    for (int i = from; i - to < 0; i++) {
      sum += column[targets[i]];
    }
    return sum;
  }
}
