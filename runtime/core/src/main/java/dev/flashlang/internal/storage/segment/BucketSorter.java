package dev.flashlang.internal.storage.segment;

import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.Comparator;

/** Turns a bucket of packed entries into sorted rows, by radix sort. For one thread. */
public final class BucketSorter {
  private static final int MAX_DIGIT_BITS = 11;
  private static final int LEAST_FOR_RADIX = 128;
  private static final int MOST_FOR_INSERTION = 32;

  private final int targetBits;
  private final boolean ordered;
  private final int lowBit;
  private final int passes;
  private final int digitBits;
  private final int[] counts;
  private int[] spareInts = new int[0];
  private long[] keys = new long[0];
  private long[] spareKeys = new long[0];

  /**
   * Prepares for entries that hold a target in their low bits, and its row in the bits above.
   *
   * @param ordered whether the entries of each row are in their final order already
   */
  public BucketSorter(int targetBits, int rowBits, boolean ordered) {
    this.targetBits = targetBits;
    this.ordered = ordered;
    lowBit = ordered ? targetBits : 0;
    int bits = targetBits + rowBits - lowBit;
    passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
    digitBits = passes == 0 ? 0 : (bits + passes - 1) / passes;
    counts = new int[1 << digitBits];
  }

  /** Sorts the {@code size} entries at {@code start}, unpacks them and sets the rows' offsets. */
  public void sort(Segment segment, int firstRow, int rows, int start, int size) {
    if (segment.narrowWeights() != null
        || segment.wideWeights() != null
        || segment.edgeIds() != null) {
      sortWithSideArrays(segment, start, size);
    } else if (size < LEAST_FOR_RADIX) {
      Arrays.sort(segment.targets(), start, start + size);
    } else {
      sortBare(segment.targets(), start, size);
    }
    int[] targets = segment.targets();
    int[] offsets = segment.offsets();
    int base = firstRow - segment.first();
    int mask = (int) ((1L << targetBits) - 1);
    int end = start + size;
    int position = start;
    for (int row = 0; row < rows; row++) {
      offsets[base + row] = position;
      while (position < end && targets[position] >>> targetBits == row) {
        targets[position++] &= mask;
      }
    }
  }

  private void sortBare(int[] entries, int start, int size) {
    if (spareInts.length < size) {
      spareInts = new int[size];
    }
    for (int pass = 0; pass < passes; pass++) {
      int shift = lowBit + pass * digitBits;
      if (pass % 2 == 0) {
        distribute(entries, start, spareInts, 0, size, shift);
      } else {
        distribute(spareInts, 0, entries, start, size, shift);
      }
    }
    if (passes % 2 == 1) {
      System.arraycopy(spareInts, 0, entries, start, size);
    }
  }

  private void distribute(int[] from, int start, int[] to, int destination, int size, int shift) {
    int[] next = counts;
    int mask = next.length - 1;
    Arrays.fill(next, 0);
    for (int i = start; i < start + size; i++) {
      next[(from[i] >>> shift) & mask]++;
    }
    accumulate(destination);
    for (int i = start; i < start + size; i++) {
      int entry = from[i];
      to[next[(entry >>> shift) & mask]++] = entry;
    }
  }

  /**
   * Sorts entries that have weights or edge ids. Each key holds an entry in its upper half and the
   * entry's old position in its lower, which says where to fetch the weight and the edge id.
   */
  private void sortWithSideArrays(Segment segment, int start, int size) {
    if (keys.length < size) {
      keys = new long[size];
      spareKeys = new long[size];
    }
    int[] targets = segment.targets();
    for (int i = 0; i < size; i++) {
      keys[i] = ((long) targets[start + i] << Integer.SIZE) | (start + i);
    }
    if (size < LEAST_FOR_RADIX) {
      Arrays.sort(keys, 0, size);
    } else {
      for (int pass = 0; pass < passes; pass++) {
        distributeKeys(size, Integer.SIZE + lowBit + pass * digitBits);
      }
    }
    for (int i = 0; i < size; i++) {
      targets[start + i] = (int) (keys[i] >>> Integer.SIZE);
    }
    if (segment.narrowWeights() != null || segment.wideWeights() != null) {
      if (!ordered) {
        orderParallelEdges(segment, start, size);
      }
      for (int i = 0; i < size; i++) {
        spareKeys[i] = Double.doubleToRawLongBits(segment.weight((int) keys[i]));
      }
      for (int i = 0; i < size; i++) {
        SegmentArrays.setWeight(segment, start + i, Double.longBitsToDouble(spareKeys[i]));
      }
    }
    int[] edgeIds = segment.edgeIds();
    if (edgeIds != null) {
      for (int i = 0; i < size; i++) {
        spareKeys[i] = edgeIds[(int) keys[i]];
      }
      for (int i = 0; i < size; i++) {
        edgeIds[start + i] = (int) spareKeys[i];
      }
    }
  }

  private void distributeKeys(int size, int shift) {
    long[] from = keys;
    long[] to = spareKeys;
    int[] next = counts;
    int mask = next.length - 1;
    Arrays.fill(next, 0);
    for (int i = 0; i < size; i++) {
      next[(int) (from[i] >>> shift) & mask]++;
    }
    accumulate(0);
    for (int i = 0; i < size; i++) {
      long key = from[i];
      to[next[(int) (key >>> shift) & mask]++] = key;
    }
    keys = to;
    spareKeys = from;
  }

  /** Turns each digit's count into the position of its first entry. */
  private void accumulate(int first) {
    int position = first;
    for (int digit = 0; digit < counts.length; digit++) {
      int count = counts[digit];
      counts[digit] = position;
      position += count;
    }
  }

  private void orderParallelEdges(Segment segment, int start, int size) {
    int[] targets = segment.targets();
    int from = 0;
    for (int to = 1; to <= size; to++) {
      if (to == size || targets[start + to] != targets[start + from]) {
        if (to - from > 1) {
          orderByWeight(segment, from, to);
        }
        from = to;
      }
    }
  }

  /** Sorts some keys by weight, stably and with gaps last. */
  private void orderByWeight(Segment segment, int from, int to) {
    if (to - from > MOST_FOR_INSERTION) {
      long[] sorted =
          Arrays.stream(keys, from, to)
              .boxed()
              .sorted(Comparator.comparingDouble(key -> segment.weight(key.intValue())))
              .mapToLong(Long::longValue)
              .toArray();
      System.arraycopy(sorted, 0, keys, from, sorted.length);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long key = keys[i];
      double weight = segment.weight((int) key);
      int j = i;
      while (j > from && Double.compare(segment.weight((int) keys[j - 1]), weight) > 0) {
        keys[j] = keys[j - 1];
        j--;
      }
      keys[j] = key;
    }
  }
}
