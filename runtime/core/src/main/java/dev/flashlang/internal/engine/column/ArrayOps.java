package dev.flashlang.internal.engine.column;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Operations on arrays of any element type. */
public final class ArrayOps {
  /** The empty list of vertices. */
  @SuppressWarnings("MutablePublicArray") // it has no element to change
  public static final int[] NO_VERTICES = {};

  /** The elements that a worker claims to fill or copy them in order. */
  static final int COPY_BLOCK = 1 << 14;

  /** The elements that a worker claims to fetch them from anywhere. */
  private static final int GATHER_BLOCK = 1 << 12;

  private ArrayOps() {}

  /** Returns a new array of the type of {@code model}. */
  public static Object like(Object model, int length) {
    return Array.newInstance(model.getClass().getComponentType(), length);
  }

  /** Returns a copy of a range. What lies past the end is zero. */
  public static Object slice(Object array, int from, int to) {
    Object slice = like(array, to - from);
    System.arraycopy(array, from, slice, 0, Math.min(to, Array.getLength(array)) - from);
    return slice;
  }

  /** Returns a longer copy of an array, which the workers make together if it is large. */
  public static Object extended(Object array, int length) {
    int known = Array.getLength(array);
    if (!ParallelBlocks.isWorthSharing(known, COPY_BLOCK)) {
      return slice(array, 0, length);
    }
    Object copy = like(array, length);
    ParallelBlocks.forEachUninterruptibly(
        known, COPY_BLOCK, (from, to) -> System.arraycopy(array, from, copy, from, to - from));
    return copy;
  }

  /** Joins arrays of one type. There is at least one. */
  public static Object concat(List<?> arrays) {
    int length = Math.toIntExact(arrays.stream().mapToLong(Array::getLength).sum());
    Object joined = like(arrays.get(0), length);
    int filled = 0;
    for (Object array : arrays) {
      System.arraycopy(array, 0, joined, filled, Array.getLength(array));
      filled += Array.getLength(array);
    }
    return joined;
  }

  /** Returns the element at each of {@code rows} minus {@code offset}. */
  public static Object gather(Object array, int[] rows, int offset) {
    Object gathered = like(array, rows.length);
    gatherInto(array, rows, offset, gathered, 0);
    return gathered;
  }

  /**
   * Like {@link #gather}, into {@code target} from {@code start} on. That may be {@code array}
   * itself, if no element is both read and written.
   */
  public static void gatherInto(Object array, int[] rows, int offset, Object target, int start) {
    if (ParallelBlocks.isWorthSharing(rows.length, GATHER_BLOCK)) {
      ParallelBlocks.forEachUninterruptibly(
          rows.length,
          GATHER_BLOCK,
          (from, to) -> gatherBlock(array, rows, offset, target, start, from, to));
    } else {
      gatherBlock(array, rows, offset, target, start, 0, rows.length);
    }
  }

  private static void gatherBlock(
      Object array, int[] rows, int offset, Object target, int start, int from, int to) {
    if (array instanceof int[] source && target instanceof int[] into) {
      for (int i = from; i < to; i++) {
        into[start + i] = source[rows[i] - offset];
      }
    } else if (array instanceof double[] source && target instanceof double[] into) {
      for (int i = from; i < to; i++) {
        into[start + i] = source[rows[i] - offset];
      }
    } else if (array instanceof long[] source && target instanceof long[] into) {
      for (int i = from; i < to; i++) {
        into[start + i] = source[rows[i] - offset];
      }
    } else {
      for (int i = from; i < to; i++) {
        System.arraycopy(array, rows[i] - offset, target, start + i, 1);
      }
    }
  }

  /** Stores each of {@code values} at its row minus {@code offset}. */
  public static void scatter(Object values, Object array, int[] rows, int offset) {
    if (values instanceof int[] from && array instanceof int[] to) {
      for (int i = 0; i < rows.length; i++) {
        to[rows[i] - offset] = from[i];
      }
    } else if (values instanceof double[] from && array instanceof double[] to) {
      for (int i = 0; i < rows.length; i++) {
        to[rows[i] - offset] = from[i];
      }
    } else {
      for (int i = 0; i < rows.length; i++) {
        System.arraycopy(values, i, array, rows[i] - offset, 1);
      }
    }
  }

  /** Returns a test for the rows in which two arrays differ, in their bits or their identity. */
  public static IntPredicate differences(Object left, Object right) {
    if (left instanceof int[] a && right instanceof int[] b) {
      return i -> a[i] != b[i];
    } else if (left instanceof long[] a && right instanceof long[] b) {
      return i -> a[i] != b[i];
    } else if (left instanceof double[] a && right instanceof double[] b) {
      return i -> Double.doubleToRawLongBits(a[i]) != Double.doubleToRawLongBits(b[i]);
    } else if (left instanceof float[] a && right instanceof float[] b) {
      return i -> Float.floatToRawIntBits(a[i]) != Float.floatToRawIntBits(b[i]);
    } else if (left instanceof boolean[] a && right instanceof boolean[] b) {
      return i -> a[i] != b[i];
    }
    return i -> ((Object[]) left)[i] != ((Object[]) right)[i];
  }

  /** Returns the rows below {@code length} that pass. */
  public static int[] rowsWhere(int length, IntPredicate test) {
    int[] rows = new int[length];
    int count = 0;
    for (int row = 0; row < length; row++) {
      if (test.test(row)) {
        rows[count++] = row;
      }
    }
    return count == length ? rows : Arrays.copyOf(rows, count);
  }

  /** Returns the numbers from {@code from} up to {@code to}. */
  public static int[] range(int from, int to) {
    int[] range = new int[to - from];
    Arrays.setAll(range, i -> from + i);
    return range;
  }
}
