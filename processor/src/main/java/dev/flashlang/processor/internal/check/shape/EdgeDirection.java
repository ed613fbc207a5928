package dev.flashlang.processor.internal.check.shape;

import dev.flashlang.processor.internal.link.RuntimeConstant;
import dev.flashlang.processor.internal.link.RuntimeType;
import java.util.Locale;

/** Which edges of a vertex a route follows. The names and their order are the runtime's. */
public enum EdgeDirection implements RuntimeConstant {
  OUT,
  IN,
  BOTH;

  /** Returns the direction of a method of a vertex, such as {@code out} or {@code outE}. */
  public static EdgeDirection ofMethod(String name) {
    for (EdgeDirection direction : values()) {
      if (name.equals(direction.method()) || name.equals(direction.method() + "E")) {
        return direction;
      }
    }
    throw new IllegalArgumentException(name + " follows no edges");
  }

  /** Returns the direction that finds the same edges from their other ends. */
  public EdgeDirection reversed() {
    return switch (this) {
      case OUT -> IN;
      case IN -> OUT;
      case BOTH -> BOTH;
    };
  }

  @Override
  public RuntimeType runtimeEnum() {
    return RuntimeType.DIRECTION;
  }

  @Override
  public String runtimeName() {
    return name();
  }

  /** Returns the name of the method that gives these neighbours. */
  public String method() {
    return name().toLowerCase(Locale.ROOT);
  }
}
