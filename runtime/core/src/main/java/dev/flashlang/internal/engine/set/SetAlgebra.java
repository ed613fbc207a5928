package dev.flashlang.internal.engine.set;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.concurrent.atomic.AtomicInteger;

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
      return IndexSets.ofSorted(ListAlgebra.union(left.toArray(), right.toArray()), limit);
    }
    return UNION.ofBitmaps(left.toBits(limit), right.toBits(limit));
  }

  private static IndexSet intersect(IndexSet left, IndexSet right, int limit) {
    if (right.size() < left.size()) {
      return intersect(right, left, limit);
    }
    if (right.size() == limit) {
      return left;
    }
    if (isSparse(left, limit)) {
      return IndexSets.ofSorted(ListAlgebra.select(left.toArray(), right, true), limit);
    }
    return INTERSECT.ofBitmaps(left.toBits(limit), right.toBits(limit));
  }

  private static IndexSet minus(IndexSet left, IndexSet right, int limit) {
    if (right.size() == 0) {
      return left;
    }
    if (isSparse(left, limit) && isSparse(right, limit)) {
      return IndexSets.ofSorted(ListAlgebra.minus(left.toArray(), right.toArray()), limit);
    }
    if (isSparse(left, limit)) {
      return IndexSets.ofSorted(ListAlgebra.select(left.toArray(), right, false), limit);
    }
    return MINUS.ofBitmaps(left.toBits(limit), right.toBits(limit));
  }

  private IndexSet ofBitmaps(long[] left, long[] right) {
    long[] bits = new long[left.length];
    if (!ParallelBlocks.isWorthSharing(bits.length, BitmapSet.WORD_BLOCK)) {
      return IndexSets.ofCountedBits(bits, combine(left, right, bits, 0, bits.length));
    }
    var size = new AtomicInteger();
    ParallelBlocks.forEachUninterruptibly(
        bits.length,
        BitmapSet.WORD_BLOCK,
        (from, to) -> size.addAndGet(combine(left, right, bits, from, to)));
    return IndexSets.ofCountedBits(bits, size.get());
  }

  /**
   * Writes the words from {@code from} up to {@code to}, and returns how many members they have.
   */
  private int combine(long[] left, long[] right, long[] bits, int from, int to) {
    if (this == UNION) {
      for (int word = from; word < to; word++) {
        bits[word] = left[word] | right[word];
      }
    } else {
      long flip = this == MINUS ? -1 : 0;
      for (int word = from; word < to; word++) {
        bits[word] = left[word] & (right[word] ^ flip);
      }
    }
    return BitmapSet.count(bits, from, to);
  }

  private static boolean isSparse(IndexSet set, int limit) {
    return set.size() <= IndexSet.sparseSize(limit);
  }
}
