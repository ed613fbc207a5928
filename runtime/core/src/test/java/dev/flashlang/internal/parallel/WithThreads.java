package dev.flashlang.internal.parallel;

/** Runs a test's check with some numbers of threads, and then restores the setting. */
public final class WithThreads {
  private WithThreads() {}

  /** Runs {@code check} with 1, 2 and 7 threads. */
  public static void each(Runnable check) {
    for (int threads : new int[] {1, 2, 7}) {
      exactly(threads, check);
    }
  }

  public static void exactly(int threads, Runnable check) {
    int before = Pool.threads();
    Pool.setThreads(threads);
    try {
      check.run();
    } catch (AssertionError e) {
      throw new AssertionError("with " + threads + " threads", e);
    } finally {
      Pool.setThreads(before);
    }
  }
}
