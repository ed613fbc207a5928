package dev.flashlang.internal.threaded.state;

import dev.flashlang.internal.storage.Degrees;
import java.util.Locale;

/**
 * The switches with which tests and benchmarks steer a run. Neither changes a result.
 *
 * @param direction from the system property {@code flash.direction}
 * @param grain from {@code flash.grain}: if positive, the size of a chunk, with which even a tiny
 *     graph is shared among the workers, has hubs, and has its messages absorbed in waves
 */
public record Tuning(Choice direction, int grain) {
  /** How a push runs where it can run either way. */
  public enum Choice {
    AUTO,
    SCATTER,
    GATHER
  }

  /** Returns the degree above which a vertex is a hub. */
  public int hubDegree() {
    return grain > 0 ? Math.min(Degrees.HUB, 4 * Math.min(grain, Degrees.HUB)) : Degrees.HUB;
  }

  /** Reads the system properties. */
  public static Tuning current() {
    String direction = System.getProperty("flash.direction", "auto");
    Choice choice =
        switch (direction.toLowerCase(Locale.ROOT)) {
          case "auto", "" -> Choice.AUTO;
          case "scatter" -> Choice.SCATTER;
          case "gather" -> Choice.GATHER;
          default ->
              throw new IllegalArgumentException(
                  "flash.direction must be auto, scatter or gather, not " + direction);
        };
    return new Tuning(choice, Math.max(0, Integer.getInteger("flash.grain", 0)));
  }
}
