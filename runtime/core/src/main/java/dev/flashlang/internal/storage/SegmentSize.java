package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.util.function.IntToLongFunction;

/** Decides how many vertices share a segment. No result depends on it. */
public final class SegmentSize {
  /** The most elements that every JVM allows in an array. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  private static final int MAX_BITS = 30;

  /** Large enough to make changes of segment rare, and small enough to find room in a full heap. */
  private static final long TYPICAL_ENTRIES = 1L << 26;

  private static volatile int maxBits = clamp(Integer.getInteger("flash.segmentBits", MAX_BITS));

  private SegmentSize() {}

  /** Returns the binary logarithm of the most vertices in a segment. */
  public static int maxBits() {
    return maxBits;
  }

  /** Limits the segments built from now on to 2^bits vertices, so that small graphs have many. */
  public static void setMaxBits(int bits) {
    maxBits = clamp(bits);
  }

  /**
   * Returns the binary logarithm of the vertices in a segment.
   *
   * @param entriesBefore the entries below a vertex, which is a multiple of 2^leastBits or the last
   */
  static int choose(int vertices, int leastBits, IntToLongFunction entriesBefore) {
    long entries = entriesBefore.applyAsLong(vertices);
    int bits = Math.max(leastBits, Math.min(maxBits, bitsFor(vertices)));
    while (bits > leastBits && entries / count(vertices, bits) > TYPICAL_ENTRIES) {
      bits--;
    }
    while (!fits(vertices, bits, entriesBefore)) {
      if (bits == leastBits) {
        throw GraphTooLargeException.pastLimit("edges at one vertex", MAX_ARRAY);
      }
      bits--;
    }
    return bits;
  }

  /** Returns how many ranges of 2^bits cover the vertices. An empty graph has one. */
  static int count(int vertices, int bits) {
    return vertices == 0 ? 1 : ((vertices - 1) >>> bits) + 1;
  }

  /** Returns how many bits hold every number below {@code bound}. */
  static int bitsFor(long bound) {
    return bound <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(bound - 1);
  }

  private static boolean fits(int vertices, int bits, IntToLongFunction entriesBefore) {
    for (long first = 0; first < vertices; first += 1L << bits) {
      int end = (int) Math.min(vertices, first + (1L << bits));
      if (entriesBefore.applyAsLong(end) - entriesBefore.applyAsLong((int) first) > MAX_ARRAY) {
        return false;
      }
    }
    return true;
  }

  private static int clamp(int bits) {
    return Math.max(0, Math.min(MAX_BITS, bits));
  }
}
