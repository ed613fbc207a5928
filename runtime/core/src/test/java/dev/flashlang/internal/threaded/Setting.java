package dev.flashlang.internal.threaded;

import dev.flashlang.Workers;

/** Ways to run the engine that must all give one result. */
enum Setting {
  SERIAL(1, 0, "scatter"),
  SERIAL_WAVES(1, 4, "auto"),
  SHARED(3, 4096, "gather"),
  SHARED_WAVES(7, 4, "scatter");

  private final int threads;
  private final int grain;
  private final String direction;

  Setting(int threads, int grain, String direction) {
    this.threads = threads;
    this.grain = grain;
    this.direction = direction;
  }

  /** Runs {@code test}, which must start its runs itself. */
  void apply(Runnable test) {
    int before = Workers.count();
    Workers.setCount(threads);
    System.setProperty("flash.grain", Integer.toString(grain));
    System.setProperty("flash.direction", direction);
    try {
      test.run();
    } finally {
      Workers.setCount(before);
      System.clearProperty("flash.grain");
      System.clearProperty("flash.direction");
    }
  }
}
