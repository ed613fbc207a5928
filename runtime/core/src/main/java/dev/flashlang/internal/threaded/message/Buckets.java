package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.ReachedTargets;

/**
 * Which bucket takes the messages of which targets. A bucket has whole <i>blocks</i> of 4,096
 * targets, so that no two workers write to one word of {@link ReachedTargets}.
 *
 * <p>Either each bucket is one range, or the blocks are <i>dealt</i> round the buckets like cards,
 * which shares out the messages even if they crowd into one range. Each turn of the deal starts one
 * bucket later. Otherwise a bucket's blocks would lie a power of two apart, in the same cache sets.
 */
final class Buckets {
  /** The fewest buckets, and the number of bits in a mask of buckets. */
  static final int FEWEST = 64;

  /** Puts every target in bucket 0. */
  static final Buckets ONE = new Buckets(FEWEST, Integer.MAX_VALUE, false, 0, 0, 0);

  private static final int MOST = 1024;
  private static final int FOR_EACH_WORKER = 4;

  /** A power of two. */
  final int count;

  final boolean isDealt;

  /** The arguments of {@link #of(int, int, int)}. */
  final int multiplier;

  final int shift;

  private final int blocks;

  /** The log of the number of blocks in a range. */
  private final int rangeBits;

  private Buckets(
      int count, int blocks, boolean isDealt, int rangeBits, int multiplier, int shift) {
    this.count = count;
    this.blocks = blocks;
    this.isDealt = isDealt;
    this.rangeBits = rangeBits;
    this.multiplier = multiplier;
    this.shift = shift;
  }

  /** Returns how many buckets keep so many workers busy with the targets below {@code limit}. */
  static int countFor(int workers, int limit) {
    int wanted = Math.min(FOR_EACH_WORKER * workers, blocksFor(limit));
    return Math.max(FEWEST, Math.min(MOST, 1 << bitsFor(wanted)));
  }

  /**
   * Divides the targets below {@code limit} among {@code count} buckets.
   *
   * @param mayDeal whether to deal the blocks, if there are more of them than buckets
   */
  static Buckets divide(int limit, int count, boolean mayDeal) {
    int blocks = blocksFor(limit);
    int bits = bitsFor(count);
    int rangeBits = Math.max(0, bitsFor(blocks) - bits);
    if (!mayDeal || rangeBits == 0) {
      return new Buckets(count, blocks, false, rangeBits, 1, rangeBits);
    }
    // The highest bits of this product are (block + block / count) % count.
    return new Buckets(count, blocks, true, rangeBits, (count + 1) << (32 - 2 * bits), 32 - bits);
  }

  /** Returns the bucket of a target. One formula serves all divisions, so a send has no branch. */
  static int of(int target, int multiplier, int shift) {
    return ((target >>> ReachedTargets.BLOCK_BITS) * multiplier) >>> shift;
  }

  /**
   * Returns the first block of one of {@link #count} equal ranges, even if the blocks are dealt.
   */
  int rangeStart(int range) {
    return range << rangeBits;
  }

  /** Returns how many separate stretches of blocks a bucket has. */
  int stretches() {
    return isDealt ? (blocks - 1) / count + 1 : 1;
  }

  /** Returns the first block of one of them. They ascend, and the last may lie beyond the limit. */
  int stretchStart(int bucket, int stretch) {
    return isDealt ? stretch * count + ((bucket - stretch) & (count - 1)) : rangeStart(bucket);
  }

  /** Returns the number of blocks in each of them. */
  int stretchLength() {
    return isDealt ? 1 : 1 << rangeBits;
  }

  private static int blocksFor(int limit) {
    return (Math.max(0, limit - 1) >>> ReachedTargets.BLOCK_BITS) + 1;
  }

  /** Returns the log of {@code number}, rounded up. */
  private static int bitsFor(int number) {
    return 32 - Integer.numberOfLeadingZeros(number - 1);
  }
}
