package dev.flashlang.internal.threaded.direct;

import dev.flashlang.internal.engine.aggregate.Update;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * How two messages of one aggregate and type combine, as their bits, where order does not matter.
 */
final class Fold {
  private enum Kind {
    MIN,
    MAX,
    SUM,
    AND,
    OR
  }

  final ValueType type;

  /** Whether a message has more than 32 bits. */
  final boolean isWide;

  /** The message that changes no other, if {@link #isWide}. */
  final long identity;

  private final Kind kind;
  private final @Nullable Update update;

  private Fold(Kind kind, ValueType type, @Nullable Update update) {
    this.kind = kind;
    this.type = type;
    this.update = update;
    isWide = type == ValueType.LONG || type == ValueType.DOUBLE;
    if (kind == Kind.MIN) {
      identity =
          type == ValueType.LONG
              ? Long.MAX_VALUE
              : Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    } else if (kind == Kind.MAX) {
      identity =
          type == ValueType.LONG
              ? Long.MIN_VALUE
              : Double.doubleToLongBits(Double.NEGATIVE_INFINITY);
    } else {
      identity = kind == Kind.AND ? -1 : 0;
    }
  }

  /** Returns the fold of a message, or {@code null} if its order matters or it is no primitive. */
  static @Nullable Fold of(Message message) {
    ValueType type = message.sent();
    Kind kind =
        switch (message.aggregate()) {
          case MIN, LOWER -> Kind.MIN;
          case MAX, RAISE -> Kind.MAX;
          case SUM, ADD, SUBTRACT -> ValueTypes.widened(type) == ValueType.DOUBLE ? null : Kind.SUM;
          case AND, CLEAR_BITS -> Kind.AND;
          case OR, SET_BITS -> Kind.OR;
          case FIRST, MODE, SET, LIST, REDUCE, ASSIGN -> null;
        };
    return kind != null && ValueTypes.element(type).isPrimitive()
        ? new Fold(kind, type, Update.of(message.aggregate()))
        : null;
  }

  /**
   * Combines two messages. Narrow ones are widened with their sign, and the caller cuts the result.
   */
  long combine(long one, long other) {
    if (type == ValueType.DOUBLE) {
      return Double.doubleToLongBits(
          extreme(Double.longBitsToDouble(one), Double.longBitsToDouble(other)));
    } else if (type == ValueType.FLOAT) {
      return Float.floatToIntBits(
          (float) extreme(Float.intBitsToFloat((int) one), Float.intBitsToFloat((int) other)));
    } else if (kind == Kind.MIN) {
      return Math.min(one, other);
    } else if (kind == Kind.SUM) {
      return one + other;
    }
    return kind == Kind.MAX ? Math.max(one, other) : kind == Kind.AND ? one & other : one | other;
  }

  /** Returns whether the old value takes no part. */
  boolean replaces() {
    return update == null;
  }

  /** Applies an aggregate to a column, and returns whether the value has changed. */
  boolean store(Object column, int target, long bits) {
    if (column instanceof int[] ints) {
      int old = ints[target];
      ints[target] = update == null ? (int) bits : update.apply(type, old, (int) bits);
      return ints[target] != old;
    } else if (column instanceof double[] doubles) {
      double old = doubles[target];
      double aggregate = Double.longBitsToDouble(bits);
      doubles[target] = update == null ? aggregate : update.apply(old, aggregate);
      return Double.compare(doubles[target], old) != 0;
    } else if (column instanceof long[] longs) {
      long old = longs[target];
      longs[target] = update == null ? bits : update.apply(old, bits);
      return longs[target] != old;
    } else if (column instanceof float[] floats) {
      float old = floats[target];
      // Combining a lone message with itself gives a NaN its standard bits.
      float aggregate = Float.intBitsToFloat((int) combine(bits, bits));
      floats[target] = update == null ? aggregate : (float) update.apply((double) old, aggregate);
      return Float.compare(floats[target], old) != 0;
    }
    boolean[] flags = (boolean[]) column;
    boolean old = flags[target];
    flags[target] = (update == null ? bits & 1 : update.apply(old ? 1L : 0L, bits & 1)) != 0;
    return flags[target] != old;
  }

  private double extreme(double one, double other) {
    return kind == Kind.MIN ? Math.min(one, other) : Math.max(one, other);
  }
}
