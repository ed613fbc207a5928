package dev.flashlang.internal.engine.state;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Whether a run's properties can still be read, and whether they have changed. */
public final class RunStatus {
  private final AtomicLong epoch = new AtomicLong();
  private volatile @Nullable Throwable failure;

  /**
   * Returns a number that changes whenever a property may have.
   *
   * @throws IllegalStateException if the properties can no longer be read
   */
  public long epoch() {
    checkUsable();
    return epoch.get();
  }

  /** Notes that properties may have changed. */
  public void advanceEpoch() {
    epoch.incrementAndGet();
  }

  /** Ends the run, because {@code cause} may have left its properties half written. */
  public void fail(Throwable cause) {
    failure = cause;
  }

  /** Refuses a run that has failed. */
  public void checkUsable() {
    if (failure != null) {
      throw new IllegalStateException(
          "an earlier operator of this run failed or was cancelled while it wrote properties:"
              + " start again from graph.vertices(...)",
          failure);
    }
  }
}
