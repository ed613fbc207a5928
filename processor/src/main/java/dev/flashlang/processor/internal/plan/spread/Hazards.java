package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.link.RuntimeMethod;
import dev.flashlang.processor.internal.read.Storage;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** The places at which Java's numbers could break the proof, and what must be checked there. */
final class Hazards {
  /** An operand that makes a changing value larger. */
  private record Growth(Place place, RuntimeMethod method, int position) {}

  private final Map<Place, Set<NumberCheck>> checks = new HashMap<>();
  private final Set<Growth> growths = new LinkedHashSet<>();
  private @Nullable Storage whole;
  private @Nullable Place firstWhole;
  private boolean truncates;
  private boolean multiplies;
  private int steps = 1;

  /** Notes a check that is always needed. */
  void check(Place place, NumberCheck check) {
    checks.computeIfAbsent(place, unused -> new LinkedHashSet<>()).add(check);
  }

  /** Notes a term, factor or divisor, which matters only if the values must be bounded. */
  void grows(Place place, RuntimeMethod method, int position, int stepsSoFar) {
    growths.add(new Growth(place, method, position));
    multiplies |= method != RuntimeMethod.SPREAD_CHECKS_TERM;
    steps = Math.max(steps, stepsSoFar);
  }

  /** Notes arithmetic on a changing value, which can overflow if that is a whole number. */
  void computes(Place place) {
    if (!place.takesReals() && whole != Storage.INT) {
      whole = place.operandSort() == Type.LONG ? Storage.LONG : Storage.INT;
      firstWhole = firstWhole == null ? place : firstWhole;
    }
  }

  void noteTruncation() {
    truncates = true;
  }

  int steps() {
    return steps;
  }

  /**
   * Returns the type within which all values must stay, if any.
   *
   * @param isBoundable whether the values that rounds send are bounded by those of the first
   *     senders
   */
  @Nullable Storage arithmetic(boolean isBoundable) {
    if (firstWhole != null && truncates) {
      throw firstWhole.obstacle("whole numbers that come from reals could overflow");
    }
    if (firstWhole != null && !isBoundable) {
      throw firstWhole.obstacle(
          "a whole number could overflow, as one property may change without the others");
    }
    return whole != null ? whole : multiplies && isBoundable ? Storage.FLOAT : null;
  }

  /** Returns the checks before each instruction, given the {@link #arithmetic}. */
  Map<Place, Set<NumberCheck>> checks(@Nullable Storage arithmetic) {
    for (Growth growth : growths) {
      Place place = growth.place();
      if (arithmetic == Storage.FLOAT || (arithmetic != null && !place.takesReals())) {
        check(place, NumberCheck.of(growth.method(), growth.position()));
      } else if (growth.method() != RuntimeMethod.SPREAD_CHECKS_TERM) {
        check(place, NumberCheck.of(RuntimeMethod.SPREAD_CHECKS_POSITIVE, growth.position()));
      }
    }
    return checks;
  }
}
