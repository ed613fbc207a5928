package dev.flashlang.spark.internal.replica;

import dev.flashlang.kernel.Direction;
import java.io.Serializable;

/**
 * Names an array with an entry for every vertex, of which each executor keeps one copy.
 *
 * @param index a property, the handle of a set, or the ordinal of a direction
 */
@SuppressWarnings("EnumOrdinal") // all processes of an application have the same classes
public record Replica(Kind kind, int index) implements Serializable {
  /** What a replica holds. */
  public enum Kind {
    PROPERTY,
    SET,
    DEGREES
  }

  /** Names the degrees in a direction. */
  public static Replica degrees(Direction direction) {
    return new Replica(Kind.DEGREES, direction.ordinal());
  }

  /** Returns the direction of degrees. */
  public Direction direction() {
    return Direction.values()[index];
  }
}
