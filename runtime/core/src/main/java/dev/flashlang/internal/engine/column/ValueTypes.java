package dev.flashlang.internal.engine.column;

import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that the engines know about each {@link ValueType}. No switch here has a default, so a new
 * type does not compile until each of them covers it.
 *
 * <p>In boxed form a vertex is an {@code Integer}, and a list of vertices an {@code int[]}.
 */
public final class ValueTypes {
  private ValueTypes() {}

  /** Returns the class of one entry of a column. */
  public static Class<?> element(ValueType type) {
    return switch (type) {
      case BOOLEAN -> boolean.class;
      case BYTE, SHORT, CHAR, INT, VERTEX -> int.class;
      case LONG -> long.class;
      case FLOAT -> float.class;
      case DOUBLE -> double.class;
      case VERTICES -> int[].class;
      case OBJECT -> Object.class;
    };
  }

  /** Returns the type of the array in which {@link Frame#values} holds values of {@code type}. */
  public static ValueType widened(ValueType type) {
    return switch (type) {
      case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, VERTEX -> ValueType.LONG;
      case FLOAT, DOUBLE -> ValueType.DOUBLE;
      case VERTICES, OBJECT -> ValueType.OBJECT;
    };
  }

  /** Returns one value of a column, boxed as the field's declared type. */
  public static @Nullable Object get(ValueType type, Object column, int index) {
    return switch (type) {
      case BOOLEAN -> ((boolean[]) column)[index];
      case BYTE -> (byte) ((int[]) column)[index];
      case SHORT -> (short) ((int[]) column)[index];
      case CHAR -> (char) ((int[]) column)[index];
      case INT, VERTEX -> ((int[]) column)[index];
      case LONG -> ((long[]) column)[index];
      case FLOAT -> ((float[]) column)[index];
      case DOUBLE -> ((double[]) column)[index];
      case VERTICES, OBJECT -> ((Object[]) column)[index];
    };
  }

  /** Like {@link #get}, for an array of the {@link #widened} type. */
  static @Nullable Object getWidened(ValueType type, Object array, int index) {
    return switch (type) {
      case BOOLEAN -> ((long[]) array)[index] != 0;
      case BYTE -> (byte) ((long[]) array)[index];
      case SHORT -> (short) ((long[]) array)[index];
      case CHAR -> (char) ((long[]) array)[index];
      case INT, VERTEX -> (int) ((long[]) array)[index];
      case LONG -> ((long[]) array)[index];
      case FLOAT -> (float) ((double[]) array)[index];
      case DOUBLE -> ((double[]) array)[index];
      case VERTICES, OBJECT -> ((Object[]) array)[index];
    };
  }

  /** Returns the boxed value with which a runtime property starts, given its initialiser's. */
  public static @Nullable Object startingValue(
      ValueType type, Supplier<@Nullable Object> declared) {
    return switch (type) {
      case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, OBJECT -> declared.get();
      case VERTEX -> -1;
      case VERTICES -> ArrayOps.NO_VERTICES;
    };
  }

  /** Returns a boxed value as a user sees it: with its vertices in some form other than indexes. */
  public static @Nullable Object present(
      ValueType type, @Nullable Object value, IntFunction<?> vertex, Function<int[], ?> vertices) {
    return switch (type) {
      case BOOLEAN, BYTE, SHORT, CHAR, INT, LONG, FLOAT, DOUBLE, OBJECT -> value;
      case VERTEX -> value instanceof Integer index && index >= 0 ? vertex.apply(index) : null;
      case VERTICES -> value instanceof int[] list ? vertices.apply(list) : null;
    };
  }
}
