package dev.flashlang.processor.internal.race.trace;

/**
 * Bounds the work of a trace. It counts steps and not time, so every build gives the same verdict.
 */
public final class Budget {
  private long left = 3_000_000;

  /** Thrown when a trace has used up its steps. */
  public static final class ExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  void spend(int steps) {
    left -= steps;
    if (left < 0) {
      throw new ExceededException();
    }
  }
}
