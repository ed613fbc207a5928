package dev.flashlang.internal.engine.aggregate;

/** Adds boxes as their primitives would be added. */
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
      return PrimitiveFold.canonical(left.doubleValue() + right.doubleValue());
    }
    if (left instanceof Float || right instanceof Float) {
      return PrimitiveFold.canonical(left.floatValue() + right.floatValue());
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

  private static Number number(Object box) {
    return box instanceof Character letter ? Integer.valueOf(letter) : (Number) box;
  }
}
