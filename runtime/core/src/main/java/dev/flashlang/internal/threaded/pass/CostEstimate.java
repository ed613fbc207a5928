package dev.flashlang.internal.threaded.pass;

/** How long a pass took for a unit of work last time, which says whether to share it next time. */
final class CostEstimate {
  /** Work that is expected to take longer, or has already, is worth waking the workers for. */
  static final long SHARE_NANOS = 10_000;

  private double nanosPerUnit;

  CostEstimate(boolean heavy) {
    nanosPerUnit = heavy ? SHARE_NANOS : 2;
  }

  boolean isWorthSharing(long work) {
    return work * nanosPerUnit > SHARE_NANOS;
  }

  void learn(long work, long nanos) {
    nanosPerUnit = (double) nanos / Math.max(1, work);
  }
}
