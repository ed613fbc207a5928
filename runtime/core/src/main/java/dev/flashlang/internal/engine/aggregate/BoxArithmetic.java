package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.Values;

/** Aggregates boxes as their primitives would be aggregated. */
final class BoxArithmetic {
  private BoxArithmetic() {}

  /** Returns the sum of one message. Every sum starts at 0, which turns -0.0 into 0.0. */
  static Object plusZero(Object message) {
    return message instanceof Double || message instanceof Float ? plus(0, message) : message;
  }

  /**
   * Adds two boxes of one class in that class. Boxes of two classes, which only a field such as a
   * {@code Number} can get, are promoted as by Java's {@code +}.
   */
  static Object plus(Object sum, Object message) {
    Number left = number(sum);
    Number right = number(message);
    if (left instanceof Double || right instanceof Double) {
      return left.doubleValue() + right.doubleValue();
    }
    if (left instanceof Float || right instanceof Float) {
      return left.floatValue() + right.floatValue();
    }
    if (left instanceof Long || right instanceof Long) {
      return left.longValue() + right.longValue();
    }
    int total = left.intValue() + right.intValue();
    if (sum instanceof Byte && message instanceof Byte) {
      return (byte) total;
    }
    if (sum instanceof Short && message instanceof Short) {
      return (short) total;
    }
    if (sum instanceof Character && message instanceof Character) {
      return (char) total;
    }
    return total;
  }

  /** Returns the lesser of two comparable objects. A NaN wins, as in {@link Math#min}. */
  static Object min(Object least, Object message) {
    if (isNaN(least)) {
      return least;
    }
    return isNaN(message) || Values.compareObjects(message, least) < 0 ? message : least;
  }

  private static Number number(Object box) {
    return box instanceof Character letter ? Integer.valueOf(letter) : (Number) box;
  }

  private static boolean isNaN(Object value) {
    return (value instanceof Double wide && wide.isNaN())
        || (value instanceof Float narrow && narrow.isNaN());
  }
}
