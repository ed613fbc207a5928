package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.aggregate.PrimitiveFold.Arithmetic;

/** Combines boxes as their primitives would be combined. */
final class BoxArithmetic {
  private BoxArithmetic() {}

  /** Returns the aggregate of one message. */
  @SuppressWarnings("ReferenceEquality") // there is one instance of each arithmetic
  static Object start(Arithmetic how, Object message) {
    boolean isReal = message instanceof Double || message instanceof Float;
    return how == Arithmetic.SUM && isReal ? apply(how, 0, message) : message;
  }

  /**
   * Combines two boxes of one class in that class. Boxes of two classes, which only a field such as
   * a {@code Number} can get, are promoted as by Java's operators.
   */
  static Object apply(Arithmetic how, Object kept, Object message) {
    if (kept instanceof Boolean one && message instanceof Boolean other) {
      return how.whole().applyAsLong(one ? 1 : 0, other ? 1 : 0) != 0;
    }
    Number left = number(kept);
    Number right = number(message);
    if (left instanceof Double || right instanceof Double) {
      return PrimitiveFold.canonical(
          how.real().applyAsDouble(left.doubleValue(), right.doubleValue()));
    }
    if (left instanceof Float || right instanceof Float) {
      return PrimitiveFold.canonical(
          (float) how.real().applyAsDouble(left.floatValue(), right.floatValue()));
    }
    long whole = how.whole().applyAsLong(left.longValue(), right.longValue());
    if (left instanceof Long || right instanceof Long) {
      return whole;
    }
    int total = (int) whole;
    if (kept instanceof Byte && message instanceof Byte) {
      return (byte) total;
    }
    if (kept instanceof Short && message instanceof Short) {
      return (short) total;
    }
    if (kept instanceof Character && message instanceof Character) {
      return (char) total;
    }
    return total;
  }

  private static Number number(Object box) {
    if (box instanceof Boolean flag) {
      return flag ? 1 : 0;
    }

    return box instanceof Character letter ? Integer.valueOf(letter) : (Number) box;
  }
}
