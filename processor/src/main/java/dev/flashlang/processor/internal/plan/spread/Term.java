package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value on one path through a spread's functions. Equal terms have equal values. */
sealed interface Term {

  /** Returns roughly the Java that computes it. */
  String text();

  /** Returns whether it stays the same however far the spread has come. */
  default boolean isFixed() {
    return false;
  }

  /** Returns whether it depends on a changing property of a vertex other than the sender. */
  default boolean readsTarget() {
    return false;
  }

  /** Puts the text of each operand in the place of a {@code %s}. */
  static String format(String pattern, List<Term> operands) {
    return pattern.formatted(operands.stream().map(Term::text).toArray());
  }

  /** A number, or {@code null}. */
  record Constant(@Nullable Number value) implements Term {
    boolean is(long whole) {
      return (value instanceof Integer || value instanceof Long) && value.longValue() == whole;
    }

    @Override
    public String text() {
      return String.valueOf(value);
    }

    @Override
    public boolean isFixed() {
      return true;
    }
  }

  /**
   * Anything else that the spread does not change.
   *
   * @param operation what tells it from another with the same operands
   */
  record Fixed(String pattern, Object operation, List<Term> operands) implements Term {
    @Override
    public String text() {
      return format(pattern, operands);
    }

    @Override
    public boolean isFixed() {
      return true;
    }
  }

  /**
   * A changing property of the sender, or a value that follows such properties in one direction.
   *
   * @param operation the property, or else what an {@link Operation} is named
   * @param steps the most terms and factors that have gone into it
   */
  record Moving(String pattern, Object operation, List<Term> operands, Trend trend, int steps)
      implements Term {
    static Moving of(PropertyField property, Trend trend) {
      return new Moving("sender." + property.name(), property, List.of(), trend, 0);
    }

    @Override
    public String text() {
      return format(pattern, operands);
    }
  }

  /** A changing property of another vertex. Only a guard may use it. */
  record Old(PropertyField property, Term vertex) implements Term {
    @Override
    public String text() {
      return vertex.text() + "." + property.name();
    }

    @Override
    public boolean readsTarget() {
      return true;
    }
  }

  /** An and, or, or exclusive or that involves an {@link Old} value. Only a guard may use it. */
  record Masked(Operation operation, Term left, Term right) implements Term {
    @Override
    public String text() {
      return format(operation.pattern(), List.of(left, right));
    }

    @Override
    public boolean readsTarget() {
      return true;
    }
  }

  /**
   * The sign of a difference of which one side changes. Only a branch may use it.
   *
   * @param place the instruction that compares
   * @param isBoolean whether it is just 1 for less, and else 0
   */
  record Ordering(Term left, Term right, Place place, boolean isBoolean) implements Term {
    @Override
    public String text() {
      return format("the order of %s and %s", List.of(left, right));
    }
  }

  /** A lambda, with the values that it has captured. */
  record Function(Object code, List<Term> captured) implements Term {
    @Override
    public String text() {
      return "a lambda";
    }

    @Override
    public boolean isFixed() {
      return captured.stream().allMatch(Term::isFixed);
    }
  }
}
