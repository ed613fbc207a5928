package dev.flashlang.internal.engine.set;

/** Makes each {@link IndexSet} in the form that suits its members. */
public final class IndexSets {
  public static final IndexSet EMPTY = new ListSet(new int[0]);

  private IndexSets() {}

  /** Returns the indexes from {@code from} up to, and without, {@code to}. */
  public static IndexSet range(int from, int to) {
    return from >= to ? EMPTY : new RangeSet(from, to);
  }

  /** Returns the set of strictly ascending {@code members}, which are below {@code limit}. */
  public static IndexSet ofSorted(int[] members, int limit) {
    var list = new ListSet(members);
    return members.length <= IndexSet.sparseSize(limit)
        ? list
        : ofCountedBits(list.toBits(limit), members.length);
  }

  /** Returns the set of the positions whose bits are 1. */
  public static IndexSet ofBits(long[] bits) {
    return ofCountedBits(bits, BitmapSet.count(bits));
  }

  /** Like {@link #ofBits}, for a caller that knows how many bits are 1. */
  public static IndexSet ofCountedBits(long[] bits, int size) {
    if (size == 0) {
      return EMPTY;
    }
    var set = new BitmapSet(bits, size);
    if (size <= Math.max(IndexSet.sparseSize(0), bits.length)) {
      return new ListSet(set.toArray());
    }
    int first = set.first();
    return set.last() - first + 1 == size ? new RangeSet(first, first + size) : set;
  }

  /** Returns the lowest {@code count} members of {@code set}, which are fewer than all. */
  public static IndexSet prefix(IndexSet set, int count, int limit) {
    return set.isRange()
        ? range(set.first(), set.first() + count)
        : ofSorted(set.lowest(count), limit);
  }
}
