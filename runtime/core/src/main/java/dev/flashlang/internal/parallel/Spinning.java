package dev.flashlang.internal.parallel;

/**
 * Times the spinning with which a wait begins. The waiting loop holds the state, because an
 * allocation could fail in a place from which no error can be reported.
 */
final class Spinning {
  static final long NOT_STARTED = Long.MIN_VALUE;
  static final long OVER = Long.MAX_VALUE;

  /** Stages follow each other within microseconds, and waking a parked thread takes about 50. */
  private static final long NANOS = 100_000;

  /** Reading the clock takes as long as a spin or longer, and would delay the end of the wait. */
  private static final int SPINS_FOR_EACH_READING = 64;

  private Spinning() {}

  /**
   * Pauses for a moment, and returns the deadline for the next call, or {@link #OVER} to park.
   *
   * @param spins counts the calls of one wait from 1
   * @param deadline {@link #NOT_STARTED} in the first call
   */
  static long pause(int spins, long deadline) {
    Thread.onSpinWait();
    if (spins % SPINS_FOR_EACH_READING != 0) {
      return deadline;
    }
    long now = System.nanoTime();
    if (deadline == NOT_STARTED) {
      return now + NANOS;
    }
    return now - deadline < 0 ? deadline : OVER;
  }
}
