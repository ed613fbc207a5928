package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.body.Update;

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

  boolean isBitwise() {
    return this == GAINS_BITS || this == LOSES_BITS;
  }
}
