package dev.flashlang.io.internal.generate;

/**
 * The SplitMix64 sequence (Steele, Lea and Flood, 2014), read at any position. The JDK's generators
 * do not promise the same numbers in every release.
 */
record SplitMixSequence(long seed) {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  long at(long position) {
    long bits = seed + (position + 1) * GAMMA;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }

  /** Returns a number from 0 and below {@code bound}. */
  int below(int bound, long position) {
    return (int) Math.multiplyHigh(at(position) >>> 1, 2L * bound);
  }

  /** Returns an unrelated sequence for each {@code purpose}. */
  SplitMixSequence fork(int purpose) {
    return new SplitMixSequence(at(purpose));
  }
}
