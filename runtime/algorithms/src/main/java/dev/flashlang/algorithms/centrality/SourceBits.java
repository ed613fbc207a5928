package dev.flashlang.algorithms.centrality;

import java.util.Arrays;

/**
 * Gives one bit of a {@code long} to each of up to 64 sources, whose searches then run together.
 */
final class SourceBits {
  private final long[] ids;

  /** Takes the ascending ids from {@code start} on. */
  SourceBits(long[] ascendingIds, int start) {
    int count = Math.min(Long.SIZE, ascendingIds.length - start);
    ids = Arrays.copyOfRange(ascendingIds, start, start + count);
  }

  /** Returns the bit of a vertex, or 0 if it is not one of these sources. */
  long bitOf(long id) {
    int index = id < ids[0] || id > ids[ids.length - 1] ? -1 : Arrays.binarySearch(ids, id);
    return index < 0 ? 0 : 1L << index;
  }
}
