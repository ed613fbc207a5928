package dev.flashlang.internal.threaded.spread;

import dev.flashlang.kernel.SpreadChecks;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bound on every value that a spread's rounds could compute. {@link SpreadChecks} says why. */
final class ValueBound {
  private final @Nullable ValueType arithmetic;
  private final int repeats;
  private double magnitude;
  private double terms;
  private double largestTerm;
  private double factors = 1;
  private boolean hasZeroFactor;

  ValueBound(SpreadPlan plan, List<SpreadWorker> workers) {
    arithmetic = plan.free.arithmetic();
    repeats = plan.free.operations() * plan.columns.length;
    for (SpreadWorker worker : workers) {
      SpreadChecks checks = worker.frame.spreadChecks();
      magnitude = Math.max(magnitude, worker.magnitude);
      terms += checks.terms();
      largestTerm = Math.max(largestTerm, checks.largestTerm());
      factors *= checks.factors();
      hasZeroFactor |= checks.hasZeroFactor();
    }
  }

  /** Returns what could go wrong within some rounds, or {@code null} if nothing could. */
  @Nullable String objection(long rounds) {
    if (arithmetic == null) {
      return null;
    }
    double added = repeats * Math.min(terms, rounds * largestTerm);
    double scale = Math.pow(factors, repeats);
    if (arithmetic == ValueType.FLOAT) {
      // Rounding up adds less than 1 each time, on a path of fewer than 2^31 vertices.
      double bound = (magnitude + added + repeats * 0x1p31) * scale;
      return hasZeroFactor && !(bound < Float.MAX_VALUE / 2)
          ? "0 could be multiplied by infinity"
          : null;
    }
    double bound = (magnitude + added) * scale;
    if (arithmetic == ValueType.INT) {
      return bound <= Integer.MAX_VALUE ? null : "an int could overflow";
    }
    return bound < Long.MAX_VALUE * 0.75 ? null : "a long could overflow";
  }
}
