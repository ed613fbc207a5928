package dev.flashlang.internal.engine.set;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.Arrays;

/** Consecutive indexes: all of a graph's vertices, or those that one {@code group} made. */
final class RangeSet extends IndexSet {
  private static final int LISTING_BLOCK = 1 << 14;

  private final int start;
  private final int end;

  RangeSet(int start, int end) {
    super(end - start);
    this.start = start;
    this.end = end;
  }

  @Override
  public boolean contains(int index) {
    return index >= start && index < end;
  }

  @Override
  public int first() {
    return start;
  }

  @Override
  public int last() {
    return end - 1;
  }

  @Override
  public int copySpan(int from, int to, int[] batch) {
    int first = Math.max(from, start);
    int count = Math.max(0, Math.min(to, end) - first);
    for (int i = 0; i < count; i++) {
      batch[i] = first + i;
    }
    return count;
  }

  @Override
  int[] list() {
    if (!ParallelBlocks.isWorthSharing(size(), LISTING_BLOCK)) {
      return super.list();
    }
    int[] members = new int[size()];
    ParallelBlocks.forEachUninterruptibly(
        members.length,
        LISTING_BLOCK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            members[i] = start + i;
          }
        });
    return members;
  }

  @Override
  public long[] toBits(int limit) {
    long[] bits = new long[words(limit)];
    Arrays.fill(bits, start >>> 6, words(end), -1L);
    bits[start >>> 6] &= -1L << start;
    bits[(end - 1) >>> 6] &= -1L >>> -end;
    return bits;
  }

  @Override
  public boolean isRange() {
    return true;
  }

  @Override
  int[] sample(int count) {
    int stride = size() / count;
    int[] sample = new int[count];
    Arrays.setAll(sample, i -> start + i * stride);
    return sample;
  }
}
