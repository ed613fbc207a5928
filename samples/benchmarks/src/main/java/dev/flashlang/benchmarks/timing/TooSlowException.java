package dev.flashlang.benchmarks.timing;

import java.io.IOException;
import java.time.Duration;

/** A system ran out of time, and its process is of no further use. */
public final class TooSlowException extends IOException {
  private static final long serialVersionUID = 1;

  TooSlowException(Duration limit) {
    super("a run took more than " + limit.toSeconds() + " s");
  }
}
