package dev.flashlang.internal.engine.column;

import dev.flashlang.internal.parallel.ParallelBlocks;
import dev.flashlang.kernel.ValueType;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes and fills columns: arrays of the kind that their {@link ValueType} names. */
public final class Columns {
  private Columns() {}

  /** Returns a column of Java's zeros. */
  public static Object allocate(ValueType type, int length) {
    return Array.newInstance(ValueTypes.element(type), length);
  }

  /** Returns a column that holds {@code value} everywhere. */
  public static Object filled(ValueType type, int length, @Nullable Object value) {
    Object column = allocate(type, length);
    fillNew(type, column, value);
    return column;
  }

  /** Stores {@code value} everywhere in a column that still holds Java's zeros. */
  public static void fillNew(ValueType type, Object column, @Nullable Object value) {
    int length = Array.getLength(column);
    if (length == 0 || Objects.equals(value, ValueTypes.get(type, column, 0))) {
      return;
    }
    // The value waits in an array of its own, which no worker writes.
    Object cell = allocate(type, 1);
    set(cell, 0, value);
    if (ParallelBlocks.isWorthSharing(length, ArrayOps.COPY_BLOCK)) {
      ParallelBlocks.forEachUninterruptibly(
          length, ArrayOps.COPY_BLOCK, (from, to) -> fill(column, from, to, cell));
    } else {
      fill(column, 0, length, cell);
    }
  }

  private static void fill(Object column, int from, int to, Object cell) {
    if (column instanceof int[] ints) {
      Arrays.fill(ints, from, to, ((int[]) cell)[0]);
    } else if (column instanceof double[] doubles) {
      Arrays.fill(doubles, from, to, ((double[]) cell)[0]);
    } else if (column instanceof long[] longs) {
      Arrays.fill(longs, from, to, ((long[]) cell)[0]);
    } else if (column instanceof float[] floats) {
      Arrays.fill(floats, from, to, ((float[]) cell)[0]);
    } else if (column instanceof boolean[] flags) {
      Arrays.fill(flags, from, to, ((boolean[]) cell)[0]);
    } else {
      Arrays.fill((Object[]) column, from, to, ((Object[]) cell)[0]);
    }
  }

  /** Stores one boxed value, which widens as in an assignment. */
  public static void set(Object column, int index, @Nullable Object value) {
    if (column instanceof Object[] objects) {
      objects[index] = value;
      return;
    }
    Objects.requireNonNull(value, "a primitive property cannot hold null");
    if (column instanceof boolean[] flags) {
      flags[index] = (Boolean) value;
      return;
    }
    Number number = value instanceof Character letter ? Integer.valueOf(letter) : (Number) value;
    if (column instanceof int[] ints) {
      ints[index] = number.intValue();
    } else if (column instanceof long[] longs) {
      longs[index] = number.longValue();
    } else if (column instanceof float[] floats) {
      floats[index] = number.floatValue();
    } else {
      ((double[]) column)[index] = number.doubleValue();
    }
  }

  /** Copies the values at the first {@code count} of {@code indexes} to the same places. */
  public static void copy(Object source, Object target, int[] indexes, int count) {
    if (count == 0) {
      return;
    }
    if (indexes[count - 1] - indexes[0] == count - 1) {
      System.arraycopy(source, indexes[0], target, indexes[0], count);
    } else if (source instanceof int[] from) {
      int[] to = (int[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    } else if (source instanceof double[] from) {
      double[] to = (double[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    } else if (source instanceof long[] from) {
      long[] to = (long[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    } else if (source instanceof float[] from) {
      float[] to = (float[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    } else if (source instanceof boolean[] from) {
      boolean[] to = (boolean[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    } else {
      Object[] from = (Object[]) source;
      Object[] to = (Object[]) target;
      for (int i = 0; i < count; i++) {
        to[indexes[i]] = from[indexes[i]];
      }
    }
  }
}
