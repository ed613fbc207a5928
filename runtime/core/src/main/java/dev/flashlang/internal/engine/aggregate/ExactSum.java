package dev.flashlang.internal.engine.aggregate;

/**
 * A sum of up to 2^31 {@code long}s that cannot overflow on the way, because their upper and lower
 * halves are added apart. Whether the total fits never depends on the order.
 */
final class ExactSum {
  private static final long LOWER_HALF = 0xFFFF_FFFFL;

  private long upper;
  private long lower;

  /** Adds one term. */
  void add(long term) {
    upper += term >> 32;
    lower += term & LOWER_HALF;
  }

  /** Adds the terms of another sum. */
  void add(ExactSum other) {
    upper += other.upper;
    lower += other.lower;
  }

  /**
   * Returns the total.
   *
   * @throws ArithmeticException if a {@code long} cannot hold it
   */
  long total() {
    long top = upper + (lower >>> 32);
    if (top != (int) top) {
      throw new ArithmeticException(
          "the total of sumLong is about %.3g, which a long cannot hold: use sumDouble"
              .formatted(top * 0x1p32));
    }
    return top << 32 | (lower & LOWER_HALF);
  }
}
