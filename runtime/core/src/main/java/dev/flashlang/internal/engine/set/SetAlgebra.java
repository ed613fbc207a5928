package dev.flashlang.internal.engine.set;

import dev.flashlang.kernel.Slices;

/**
 * Union, intersection and difference of sets below {@code limit}. The cost follows the smaller set
 * wherever the result is no larger than that.
 */
public enum SetAlgebra {
  UNION,
  INTERSECT,
  MINUS;

  /** Combines two sets. */
  public IndexSet apply(IndexSet left, IndexSet right, int limit) {
    return switch (this) {
      case UNION -> union(left, right, limit);
      case INTERSECT -> intersect(left, right, limit);
      case MINUS -> minus(left, right, limit);
    };
  }

  private static IndexSet union(IndexSet left, IndexSet right, int limit) {
    if (right.size() == 0 || left.size() == limit) {
      return left;
    }
    if (left.size() == 0 || right.size() == limit) {
      return right;
    }
    if (isSparse(left, limit) && isSparse(right, limit)) {
      return IndexSets.ofSorted(SortedLists.union(left.toArray(), right.toArray()), limit);
    }
    long[] bits = left.toBits(limit).clone();
    long[] other = right.toBits(limit);
    for (int word = 0; word < bits.length; word++) {
      bits[word] |= other[word];
    }
    return IndexSets.ofBits(bits);
  }

  private static IndexSet intersect(IndexSet left, IndexSet right, int limit) {
    if (right.size() < left.size()) {
      return intersect(right, left, limit);
    }
    if (right.size() == limit) {
      return left;
    }
    if (isSparse(left, limit)) {
      return IndexSets.ofSorted(SortedLists.filter(left.toArray(), right::contains), limit);
    }
    long[] bits = left.toBits(limit).clone();
    long[] other = right.toBits(limit);
    for (int word = 0; word < bits.length; word++) {
      bits[word] &= other[word];
    }
    return IndexSets.ofBits(bits);
  }

  private static IndexSet minus(IndexSet left, IndexSet right, int limit) {
    if (right.size() == 0) {
      return left;
    }
    if (isSparse(left, limit) && isSparse(right, limit)) {
      int[] rest = Slices.minus(left.toArray(), 0, left.size(), right.toArray(), 0, right.size());
      return IndexSets.ofSorted(rest, limit);
    }
    if (isSparse(left, limit)) {
      return IndexSets.ofSorted(SortedLists.filter(left.toArray(), i -> !right.contains(i)), limit);
    }
    long[] bits = left.toBits(limit).clone();
    long[] other = right.toBits(limit);
    for (int word = 0; word < bits.length; word++) {
      bits[word] &= ~other[word];
    }
    return IndexSets.ofBits(bits);
  }

  private static boolean isSparse(IndexSet set, int limit) {
    return set.size() <= IndexSet.sparseSize(limit);
  }
}
