package dev.flashlang.processor.internal.check.shape;

import java.util.Locale;

/** Which edges of a vertex a route follows. The names and their order are the runtime's. */
public enum EdgeDirection {
  OUT,
  IN,
  BOTH;

  /** Returns the direction that finds the same edges from their other ends. */
  public EdgeDirection reversed() {
    return switch (this) {
      case OUT -> IN;
      case IN -> OUT;
      case BOTH -> BOTH;
    };
  }

  /** Returns the name of the method that gives these neighbours. */
  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }
}
