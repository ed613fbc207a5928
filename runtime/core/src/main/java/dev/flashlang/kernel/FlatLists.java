package dev.flashlang.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lays the lists that one worker stores side by side in large arrays, the <i>slabs</i>, where an
 * array for each would cost more than making a short list does.
 *
 * <p>A range holds where a list starts in its upper half, and where it ends in its lower. Only a
 * vertex's first list goes into a slab: later ones could each keep a whole slab alive.
 */
public final class FlatLists {
  private static final long ASSIGNED = Long.MIN_VALUE;
  private static final int FIRST_SLAB = 64;
  private static final int USUAL_SLAB = 1 << 13;

  private int[] slab = {};
  private int top;

  FlatLists() {}

  /** Returns where a vertex's list starts in its array. */
  public static int from(long @Nullable [] ranges, int vertex) {
    return ranges == null ? 0 : (int) (ranges[vertex] >>> Integer.SIZE) & Integer.MAX_VALUE;
  }

  /** Returns where it ends. */
  public static int to(int @Nullable [] array, long @Nullable [] ranges, int vertex) {
    return ranges == null ? Slices.length(array) : (int) ranges[vertex];
  }

  /** Returns a slab with room for {@code size} entries from {@link #top} on. */
  public int[] room(int size) {
    if (size > slab.length - top) {
      int usual = Math.min(USUAL_SLAB, Math.max(FIRST_SLAB, 2 * Math.min(USUAL_SLAB, slab.length)));
      slab =
          new int
              [(int) Math.max(size, Math.min(Integer.MAX_VALUE / 2, Math.max(usual, 4L * size)))];
      top = 0;
    }
    return slab;
  }

  /** Returns the slab that {@link #room} gave last. */
  public int[] slab() {
    return slab;
  }

  /** Returns where its free part starts. A list written there lasts only if it is stored next. */
  public int top() {
    return top;
  }

  /** Assigns a list to a vertex. */
  public void store(
      int[] @Nullable [] column,
      long @Nullable [] ranges,
      int vertex,
      int @Nullable [] array,
      int from,
      int to) {
    boolean isNew = array == slab && from == top;
    if (isNew && ranges != null && ranges[vertex] == 0) {
      column[vertex] = array;
      ranges[vertex] = ASSIGNED | (long) from << Integer.SIZE | to;
      top = to;
      return;
    }
    column[vertex] = isNew ? Arrays.copyOfRange(slab, from, to) : Slices.toArray(array, from, to);
    if (ranges != null) {
      ranges[vertex] = ASSIGNED | (to - from);
    }
  }
}
