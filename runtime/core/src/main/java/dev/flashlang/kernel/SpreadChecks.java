package dev.flashlang.kernel;

import org.jspecify.annotations.Nullable;

/**
 * What one worker has seen of the numbers in a {@link FreeSpread}. The proof of such a spread holds
 * for exact arithmetic, and these calls find where Java's could differ.
 *
 * <p>Rounds pass through values that another order never sees, so it is not enough that no value at
 * hand overflows. But every value comes along a path that visits no vertex twice. It is therefore
 * bounded by the largest term and factor of each sender, summed and multiplied over all senders. It
 * is also bounded by the largest of all terms, once for each round.
 */
public final class SpreadChecks {
  private double largestTerm;
  private double largestFactor = 1;
  private double terms;
  private double largestOfAll;
  private double factors = 1;
  private boolean hasZeroFactor;
  private @Nullable String objection;

  SpreadChecks() {}

  /** Starts a spread. */
  public void clear() {
    largestTerm = 0;
    largestFactor = 1;
    terms = 0;
    largestOfAll = 0;
    factors = 1;
    hasZeroFactor = false;
    objection = null;
  }

  /** Notes a number that is added to a changing value, or may take its place. */
  public void term(double term) {
    double size = Math.abs(term);
    if (size > largestTerm) {
      largestTerm = size;
    }
  }

  /** Notes a number by which a changing value is multiplied. */
  public void factor(double factor) {
    if (Double.doubleToRawLongBits(factor) == 0) {
      hasZeroFactor = true;
    } else {
      positive(factor);
      if (factor > largestFactor) {
        largestFactor = factor;
      }
    }
  }

  /** Notes a number by which a changing value is divided. */
  public void divisor(double divisor) {
    positive(divisor);
    factor(1 / divisor);
  }

  /** Checks a factor whose products nothing bounds. */
  public void positive(double factor) {
    if (!(factor > 0 && factor <= Double.MAX_VALUE)) {
      object("a factor is not a positive number");
    }
  }

  /** Checks a sum of reals, with signs such that a lower {@code value} is a better one. */
  public void sum(double value, double term) {
    if (!(Math.abs(term) <= Double.MAX_VALUE) && !(term > 0 && value > Double.NEGATIVE_INFINITY)) {
      object("a sum may not be a number");
    }
  }

  /**
   * Checks a guard that compares a message with the target's value, with signs such that a lower
   * one is better. Java's comparisons do not tell -0.0 from 0.0, but {@code lower} does.
   */
  public void guard(double message, double old) {
    if (Double.doubleToRawLongBits(message) == Long.MIN_VALUE && Double.compare(message, old) < 0) {
      object("a guard may mistake one zero for the other");
    }
  }

  /** Checks a value that is asked whether it is finite, with a sign such that lower is better. */
  public void finite(double value) {
    if (!(value > Double.NEGATIVE_INFINITY)) {
      object("a value is infinitely good");
    }
  }

  /** Ends the terms and factors of one sender. */
  public void endSender() {
    terms += largestTerm;
    if (largestTerm > largestOfAll) {
      largestOfAll = largestTerm;
    }
    factors *= largestFactor;
    largestTerm = 0;
    largestFactor = 1;
  }

  /** Notes why the spread must run in rounds. */
  public void object(String reason) {
    objection = reason;
  }

  /** Returns why the spread must run in rounds, if anything has said so. */
  public @Nullable String objection() {
    return objection;
  }

  /** Returns the sum of each sender's largest term. */
  public double terms() {
    return terms;
  }

  /** Returns the largest term of any sender. */
  public double largestTerm() {
    return largestOfAll;
  }

  /** Returns the product of each sender's largest factor, where that is above 1. */
  public double factors() {
    return factors;
  }

  /** Returns whether a factor was 0, which makes NaN of an infinite value. */
  public boolean hasZeroFactor() {
    return hasZeroFactor;
  }
}
