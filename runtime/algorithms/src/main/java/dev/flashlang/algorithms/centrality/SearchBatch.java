package dev.flashlang.algorithms.centrality;

import java.util.Arrays;

/** Up to 64 vertices whose searches run together, each as one bit of a {@code long}. */
final class SearchBatch {
  private final long[] ids;

  /** Takes the ascending ids from {@code start} on. */
  SearchBatch(long[] ascendingIds, int start) {
    int count = Math.min(Long.SIZE, ascendingIds.length - start);
    ids = Arrays.copyOfRange(ascendingIds, start, start + count);
  }

  /** Returns the bit of a vertex, or 0 if it is not in the batch. */
  long bitOf(long id) {
    int index = id < ids[0] || id > ids[ids.length - 1] ? -1 : Arrays.binarySearch(ids, id);
    return index < 0 ? 0 : 1L << index;
  }
}
