package dev.flashlang.internal.threaded.pass;

/** How long a pass took for a unit of work last time, which says how far to share it next time. */
final class CostEstimate {
  /** A worker is worth waking for this much work. */
  static final long WORKER_NANOS = 2_000;

  private double nanosPerUnit;

  CostEstimate(boolean heavy) {
    nanosPerUnit = heavy ? 2 * WORKER_NANOS : 2;
  }

  /** Returns how many workers, the caller included, would each have enough to do. */
  int workersFor(long work) {
    return (int) (work * nanosPerUnit / WORKER_NANOS);
  }

  /** Learns the time that one thread would have taken. */
  void learn(long work, long nanos) {
    nanosPerUnit = (double) nanos / Math.max(1, work);
  }
}
