package dev.flashlang.algorithms;

import dev.flashlang.Workers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A way to run the engine. None may change a result.
 *
 * @param threads the number of threads
 * @param direction how a push runs: {@code auto}, {@code scatter} or {@code gather}
 * @param grain if positive, the size of a chunk, with which even a small graph is shared out
 */
record EngineSetting(int threads, String direction, int grain) {
  static final EngineSetting SERIAL = new EngineSetting(1, "auto", 0);

  /** Each thread count and each direction once. */
  static final List<EngineSetting> FEW =
      List.of(
          new EngineSetting(2, "gather", 256),
          new EngineSetting(5, "auto", 0),
          new EngineSetting(7, "scatter", 256));

  /** Each direction at 1, 2 and 7 threads. */
  static final List<EngineSetting> ALL =
      Stream.of(1, 2, 7)
          .flatMap(
              n -> Stream.of(new EngineSetting(n, "scatter", 0), new EngineSetting(n, "gather", 0)))
          .toList();

  /** Returns the result of {@code run}, which must start its runs itself. */
  <T> T apply(Supplier<T> run) {
    int before = Workers.count();
    Workers.setCount(threads);
    System.setProperty("flash.direction", direction);
    System.setProperty("flash.grain", Integer.toString(grain));
    try {
      return run.get();
    } finally {
      Workers.setCount(before);
      System.clearProperty("flash.direction");
      System.clearProperty("flash.grain");
    }
  }
}
