package dev.flashlang.internal.engine.set;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.Arrays;

/** A sparse set, as a sorted array. */
final class ListSet extends IndexSet {
  private static final int MARKING_BLOCK = 1 << 12;

  private final int[] members;

  ListSet(int[] members) {
    super(members.length);
    this.members = members;
  }

  @Override
  public boolean contains(int index) {
    return Arrays.binarySearch(members, index) >= 0;
  }

  @Override
  public int first() {
    return members[0];
  }

  @Override
  public int last() {
    return members[members.length - 1];
  }

  @Override
  public int copySpan(int from, int to, int[] batch) {
    int start = SortedLists.lowerBound(members, from);
    int count = SortedLists.lowerBound(members, to) - start;
    System.arraycopy(members, start, batch, 0, count);
    return count;
  }

  @Override
  public int[] toArray() {
    return members;
  }

  @Override
  public long[] toBits(int limit) {
    long[] bits = new long[words(limit)];
    if (ParallelBlocks.isWorthSharing(members.length, MARKING_BLOCK)) {
      ParallelBlocks.forEachUninterruptibly(
          members.length, MARKING_BLOCK, (from, to) -> mark(wordStart(from), wordStart(to), bits));
    } else {
      mark(0, members.length, bits);
    }
    return bits;
  }

  private void mark(int from, int to, long[] bits) {
    for (int i = from; i < to; i++) {
      bits[members[i] >>> 6] |= 1L << members[i];
    }
  }

  /** Moves the end of a block back to its word's first member, so that a word has one writer. */
  private int wordStart(int position) {
    return position == members.length
        ? position
        : SortedLists.lowerBound(members, members[position] & -Long.SIZE);
  }

  @Override
  int[] sample(int count) {
    int[] sample = new int[count];
    Arrays.setAll(sample, i -> members[(int) ((long) i * members.length / count)]);
    return sample;
  }
}
