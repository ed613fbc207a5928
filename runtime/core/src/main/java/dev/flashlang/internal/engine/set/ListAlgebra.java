package dev.flashlang.internal.engine.set;

import dev.flashlang.internal.parallel.ParallelBlocks;
import dev.flashlang.kernel.Slices;
import java.util.Arrays;

/**
 * The algebra of sparse sets, as strictly ascending arrays. A long array is cut into blocks, each
 * of which meets the same range of indexes in the other set and gives one piece of the result.
 */
final class ListAlgebra {
  private static final int BLOCK = 1 << 11;

  private ListAlgebra() {}

  /** Makes the piece of a result that comes from one block. */
  @FunctionalInterface
  private interface Piece {
    int[] of(int from, int to);
  }

  static int[] union(int[] left, int[] right) {
    if (left.length < right.length) {
      return union(right, left);
    }
    if (!ParallelBlocks.isWorthSharing(left.length, BLOCK)) {
      return SortedLists.union(left, 0, left.length, right, 0, right.length);
    }
    return inPieces(
        left.length,
        (from, to) ->
            SortedLists.union(left, from, to, right, cut(left, from, right), cut(left, to, right)));
  }

  static int[] minus(int[] left, int[] right) {
    if (!ParallelBlocks.isWorthSharing(left.length, BLOCK)) {
      return Slices.minus(left, 0, left.length, right, 0, right.length);
    }
    return inPieces(
        left.length,
        (from, to) ->
            Slices.minus(left, from, to, right, cut(left, from, right), cut(left, to, right)));
  }

  /** Returns the elements that are in {@code set} if {@code inside}, and else the others. */
  static int[] select(int[] list, IndexSet set, boolean inside) {
    return ParallelBlocks.isWorthSharing(list.length, BLOCK)
        ? inPieces(list.length, (from, to) -> select(list, from, to, set, inside))
        : select(list, 0, list.length, set, inside);
  }

  private static int[] select(int[] list, int from, int to, IndexSet set, boolean inside) {
    int[] kept = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (set.contains(list[i]) == inside) {
        kept[count++] = list[i];
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Returns where {@code other} is cut if {@code list} is cut at {@code position}. */
  private static int cut(int[] list, int position, int[] other) {
    if (position == 0) {
      return 0;
    }
    return position == list.length ? other.length : SortedLists.lowerBound(other, list[position]);
  }

  private static int[] inPieces(int length, Piece piece) {
    int[][] pieces = new int[ParallelBlocks.count(length, BLOCK)][];
    int[] starts = new int[pieces.length];
    ParallelBlocks.forEachUninterruptibly(
        length,
        BLOCK,
        (from, to) -> {
          pieces[from / BLOCK] = piece.of(from, to);
          starts[from / BLOCK] = pieces[from / BLOCK].length;
        });
    int[] joined = new int[ParallelBlocks.countsToStarts(starts)];
    ParallelBlocks.forEachUninterruptibly(
        pieces.length,
        1,
        (block, next) ->
            System.arraycopy(pieces[block], 0, joined, starts[block], pieces[block].length));
    return joined;
  }
}
