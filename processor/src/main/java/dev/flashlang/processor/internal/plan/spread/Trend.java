package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.body.Update;
import java.util.List;

/** How a value moves while the properties of its sender get better. */
enum Trend {
  FALLS,
  RISES,
  GAINS_BITS,
  LOSES_BITS;

  /** Returns how an update that converges moves its property. */
  static Trend of(Update update) {
    return switch (update) {
      case LOWER -> FALLS;
      case RAISE -> RISES;
      case SET_BITS -> GAINS_BITS;
      case CLEAR_BITS -> LOSES_BITS;
      case ADD, SUBTRACT -> throw new IllegalArgumentException(update + " does not converge");
    };
  }

  Trend reversed() {
    return switch (this) {
      case FALLS -> RISES;
      case RISES -> FALLS;
      case GAINS_BITS -> LOSES_BITS;
      case LOSES_BITS -> GAINS_BITS;
    };
  }

  /** Returns whether nothing of its type is worse than a number. */
  boolean isWorst(Number value) {
    List<Number> worst =
        switch (this) {
          case FALLS ->
              List.of(
                  Integer.MAX_VALUE,
                  Long.MAX_VALUE,
                  Float.POSITIVE_INFINITY,
                  Double.POSITIVE_INFINITY);
          case RISES ->
              List.of(
                  Integer.MIN_VALUE,
                  Long.MIN_VALUE,
                  Float.NEGATIVE_INFINITY,
                  Double.NEGATIVE_INFINITY);
          case GAINS_BITS -> List.of(0, 0L);
          case LOSES_BITS -> List.of(-1, -1L);
        };
    return worst.contains(value);
  }

  boolean isBitwise() {
    return this == GAINS_BITS || this == LOSES_BITS;
  }
}
