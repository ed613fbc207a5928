package dev.flashlang.internal.engine.column;

import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a function gave for some vertices, by position.
 *
 * @param array of the kind that {@link Frame#values} describes
 */
public record Values(ValueType type, Object array) {
  /** Returns room for {@code length} values. */
  public static Values allocate(ValueType type, int length) {
    return new Values(type, Columns.allocate(ValueTypes.widened(type), length));
  }

  /** Returns an array with room for {@code length} values for each of {@code types}. */
  public static Object[] arraysFor(List<ValueType> types, int length) {
    Object[] arrays = new Object[types.size()];
    for (int i = 0; i < arrays.length; i++) {
      arrays[i] = allocate(types.get(i), length).array;
    }
    return arrays;
  }

  /** Returns one value, boxed as {@link ValueTypes#get} does. */
  public @Nullable Object get(int position) {
    return ValueTypes.getWidened(type, array, position);
  }

  /** Returns whether the values are primitives or vertices, and so have a {@link #rank}. */
  public boolean isPrimitive() {
    return !(array instanceof Object[]);
  }

  /** Returns whether the value is a {@code null} object or vertex. */
  public boolean isNull(int position) {
    return array instanceof Object[] objects
        ? objects[position] == null
        : type == ValueType.VERTEX && ((long[]) array)[position] < 0;
  }

  /** Returns a number that compares as the box of a primitive value does. */
  public long rank(int position) {
    if (array instanceof long[] longs) {
      return longs[position];
    }
    long bits = Double.doubleToLongBits(((double[]) array)[position]);
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Compares two values that are not {@code null}. */
  public int compare(int left, int right) {
    return array instanceof Object[] objects
        ? compareObjects(objects[left], objects[right])
        : Long.compare(rank(left), rank(right));
  }

  /** Compares two objects of one {@code Comparable} type. */
  @SuppressWarnings("unchecked") // the operators' signatures bound their keys and messages
  public static int compareObjects(Object left, Object right) {
    return ((Comparable<Object>) left).compareTo(right);
  }
}
