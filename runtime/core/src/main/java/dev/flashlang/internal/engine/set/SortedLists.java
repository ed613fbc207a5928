package dev.flashlang.internal.engine.set;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Operations on ascending arrays, in which an element may repeat. */
public final class SortedLists {
  private SortedLists() {}

  /** Returns the first position whose element is at least {@code value}. */
  public static int lowerBound(int[] sorted, int value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Merges two slices without repeats. Which side is next cannot be guessed, so no branch asks. */
  static int[] union(
      int[] left, int leftFrom, int leftTo, int[] right, int rightFrom, int rightTo) {
    int[] both = new int[leftTo - leftFrom + rightTo - rightFrom];
    int count = 0;
    int i = leftFrom;
    int j = rightFrom;
    while (i < leftTo && j < rightTo) {
      int lead = left[i] - right[j];
      both[count++] = right[j] + (lead & (lead >> 31));
      i += (lead - 1) >>> 31;
      j += ~lead >>> 31;
    }
    System.arraycopy(left, i, both, count, leftTo - i);
    count += leftTo - i;
    System.arraycopy(right, j, both, count, rightTo - j);
    count += rightTo - j;
    return count == both.length ? both : Arrays.copyOf(both, count);
  }

  /** Returns the elements that pass {@code test}. */
  public static int[] filter(int[] sorted, IntPredicate test) {
    int[] kept = new int[sorted.length];
    int count = 0;
    for (int element : sorted) {
      if (test.test(element)) {
        kept[count++] = element;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }
}
