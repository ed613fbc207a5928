package dev.flashlang.processor.random;

import java.util.List;

/** A property that a spread changes, with the aggregator that does so. */
record Lane(Property property, String aggregator) {
  Type type() {
    return property.storage().type;
  }

  boolean isBitwise() {
    return aggregator.equals("|= or") || aggregator.equals("&= and");
  }

  /** Returns whether its values get less, or lose bits. */
  boolean falls() {
    return aggregator.equals("lower") || aggregator.equals("&= and");
  }

  boolean isNumber() {
    return Type.NUMBERS.contains(type());
  }

  boolean isReal() {
    return type() == Type.FLOAT || type() == Type.DOUBLE;
  }

  Term of(Term vertex) {
    return Values.field(vertex, property);
  }

  /** Returns a number of its type. */
  Term constant(Number value) {
    Object cast = type().cast(value);
    String code =
        isReal() && Double.isInfinite(value.doubleValue())
            ? "(%s) (%s / 0.0)".formatted(type().java, Math.signum(value.doubleValue()))
            : cast + List.of("", "L", "f", "").get(type().ordinal());
    return Term.constant("(" + code + ")", cast);
  }

  /** Returns the number that no message loses to, or for whole numbers one so much better. */
  Term worst(int better) {
    if (isBitwise()) {
      return constant(falls() ? ~better : better);
    }
    if (isReal()) {
      return constant(falls() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    }
    long greatest = type() == Type.INT ? Integer.MAX_VALUE : Long.MAX_VALUE;
    return constant(falls() ? greatest - better : ~greatest + better);
  }
}
