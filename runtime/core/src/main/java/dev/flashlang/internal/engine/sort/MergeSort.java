package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.parallel.ParallelBlocks;

/**
 * Sorts positions together with their leads. Blocks are sorted apart, and then every round of
 * merging is cut into blocks of output, so the last round is as parallel as the first.
 */
final class MergeSort {
  private static final int INSERTION_RUN = 8;

  private final SortKeys keys;
  private final int length;

  private MergeSort(SortKeys keys, int length) {
    this.keys = keys;
    this.length = length;
  }

  /** Returns {@code positions} in order. The argument is used as scratch memory. */
  static int[] sort(SortKeys keys, int[] positions) {
    return new MergeSort(keys, positions.length).sort(positions);
  }

  private int[] sort(int[] positions) {
    var first = new Pairs(new long[length], positions);
    var second = new Pairs(new long[length], new int[length]);
    ParallelBlocks.forEach(length, (from, to) -> sortBlock(first, second, from, to));
    boolean inFirst = true;
    for (long width = ParallelBlocks.SIZE; width < length; width *= 2) {
      Pairs source = inFirst ? first : second;
      Pairs target = inFirst ? second : first;
      long runLength = width;
      ParallelBlocks.forEach(length, (from, to) -> mergeBlock(source, target, runLength, from, to));
      inFirst = !inFirst;
    }
    return inFirst ? first.positions : second.positions;
  }

  private void sortBlock(Pairs pairs, Pairs spare, int from, int to) {
    for (int i = from; i < to; i++) {
      insert(pairs, i - i % INSERTION_RUN, i);
    }
    Pairs source = pairs;
    Pairs target = spare;
    for (int width = INSERTION_RUN; width < to - from; width *= 2) {
      int start = from;
      while (start < to) {
        int middle = start + Math.min(width, to - start);
        int end = middle + Math.min(width, to - middle);
        merge(source, start, middle, middle, end, target, start, end);
        start = end;
      }
      Pairs merged = target;
      target = source;
      source = merged;
    }
    if (source != pairs) {
      System.arraycopy(source.leads, from, pairs.leads, from, to - from);
      System.arraycopy(source.positions, from, pairs.positions, from, to - from);
    }
  }

  /** Computes the lead at {@code index}, and moves it into the sorted run before it. */
  private void insert(Pairs pairs, int runStart, int index) {
    int position = pairs.positions[index];
    long lead = keys.lead(position);
    int i = index;
    while (i > runStart
        && keys.isBefore(lead, position, pairs.leads[i - 1], pairs.positions[i - 1])) {
      pairs.leads[i] = pairs.leads[i - 1];
      pairs.positions[i] = pairs.positions[i - 1];
      i--;
    }
    pairs.leads[i] = lead;
    pairs.positions[i] = position;
  }

  /** Writes one block of the merge of the two runs that cover it. */
  private void mergeBlock(Pairs source, Pairs target, long width, int from, int to) {
    int start = (int) (from - from % (2 * width));
    int middle = (int) Math.min(length, start + width);
    int end = (int) Math.min(length, middle + width);
    int before = from - start;
    int low = Math.max(0, before - (end - middle));
    int high = Math.min(before, middle - start);
    while (low < high) {
      int taken = (low + high) >>> 1;
      if (isBefore(source, start + taken, middle + (before - taken - 1))) {
        low = taken + 1;
      } else {
        high = taken;
      }
    }
    merge(source, start + low, middle, middle + (before - low), end, target, from, to);
  }

  private void merge(
      Pairs source,
      int left,
      int leftEnd,
      int right,
      int rightEnd,
      Pairs target,
      int from,
      int to) {
    int i = left;
    int j = right;
    for (int out = from; out < to; out++) {
      int next = j == rightEnd || (i < leftEnd && isBefore(source, i, j)) ? i++ : j++;
      target.leads[out] = source.leads[next];
      target.positions[out] = source.positions[next];
    }
  }

  private boolean isBefore(Pairs pairs, int i, int j) {
    return keys.isBefore(pairs.leads[i], pairs.positions[i], pairs.leads[j], pairs.positions[j]);
  }

  /** Positions, each beside its lead. */
  private static final class Pairs {
    final long[] leads;
    final int[] positions;

    Pairs(long[] leads, int[] positions) {
      this.leads = leads;
      this.positions = positions;
    }
  }
}
