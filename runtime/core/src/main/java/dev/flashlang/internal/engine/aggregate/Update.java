package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.aggregate.PrimitiveFold.Arithmetic;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the aggregate of some messages changes the old value of a property. */
public enum Update {
  LOWER,
  RAISE,
  ADD,
  SUBTRACT,
  CLEAR_BITS,
  SET_BITS;

  /** Returns the update of an aggregate, or {@code null} if that replaces the old value. */
  public static @Nullable Update of(Aggregate aggregate) {
    return switch (aggregate) {
      case LOWER -> LOWER;
      case RAISE -> RAISE;
      case ADD -> ADD;
      case SUBTRACT -> SUBTRACT;
      case CLEAR_BITS -> CLEAR_BITS;
      case SET_BITS -> SET_BITS;
      case MIN, MAX, SUM, AND, OR, FIRST, MODE, SET, LIST, REDUCE, ASSIGN -> null;
    };
  }

  /** Returns the new value of an entry in an {@code int[]} column of {@code type}. */
  public int apply(ValueType type, int old, int aggregate) {
    if (type == ValueType.VERTEX && old < 0) {
      return aggregate;
    }
    // A sum may have left the range of a narrow type.
    int narrowed =
        type == ValueType.BYTE
            ? (byte) old
            : type == ValueType.SHORT ? (short) old : type == ValueType.CHAR ? (char) old : old;
    int next = (int) apply((long) narrowed, aggregate);
    return next == narrowed ? old : next;
  }

  /** Returns the new value of an integer, or of a boolean as 0 or 1. */
  public long apply(long old, long aggregate) {
    return switch (this) {
      case LOWER -> Math.min(old, aggregate);
      case RAISE -> Math.max(old, aggregate);
      case ADD -> old + aggregate;
      case SUBTRACT -> old - aggregate;
      case CLEAR_BITS -> old & aggregate;
      case SET_BITS -> old | aggregate;
    };
  }

  /** Returns the new value of a real. For a {@code float}, rounding it gives Java's own result. */
  public double apply(double old, double aggregate) {
    return PrimitiveFold.canonical(
        switch (this) {
          case LOWER -> Math.min(old, aggregate);
          case RAISE -> Math.max(old, aggregate);
          case ADD -> old + aggregate;
          case SUBTRACT -> old - aggregate;
          case CLEAR_BITS, SET_BITS -> throw new IllegalStateException("a real has no bits");
        });
  }

  /** Returns the new value of an object, which is {@code old} itself on a tie. */
  Object apply(@Nullable Object old, Object aggregate) {
    if (this == LOWER || this == RAISE) {
      int better = this == RAISE ? 1 : -1;
      boolean wins = old == null || Integer.signum(Values.compareObjects(aggregate, old)) == better;
      return wins ? aggregate : Objects.requireNonNull(old);
    }
    // As for Java's own operators, a box that is null has no value to compute with.
    Objects.requireNonNull(old, "the old value of the property is null");
    Object next = BoxArithmetic.apply(new Arithmetic(this::apply, this::apply), old, aggregate);
    return next.equals(old) ? old : next;
  }
}
