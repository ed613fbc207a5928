package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.state.VertexNames;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the failure that one thread would have met first, while the workers meet them in any order.
 * Once there is one, only the work that could meet an earlier one goes on.
 */
public final class FailureTracker {
  private Thread caller = Thread.currentThread();
  private volatile @Nullable PassFailure first;

  /** Makes the current thread the one whose interruption cancels passes. */
  public void enter() {
    if (caller != Thread.currentThread()) {
      caller = Thread.currentThread();
    }
  }

  public @Nullable PassFailure first() {
    return first;
  }

  /** Returns whether a phase of a chunk could still meet a failure before the known one. */
  public boolean isWanted(int phase, int chunk) {
    PassFailure known = first;
    return known == null || phase < known.phaseLimit(chunk);
  }

  /** Throws the first failure to the caller of the operator, if there is one. */
  public void check(VertexNames names) {
    PassFailure known = first;
    if (known == null) {
      return;
    }
    Throwable thrown = known.thrown();
    if (thrown == null) {
      throw Failures.cancelled();
    }
    throw known.vertex() < 0
        ? Failures.unchanged(thrown)
        : Failures.at(names.key(known.vertex()), thrown);
  }

  /** Stops a kernel whose work nobody wants any more. */
  void poll(int phase, int chunk) {
    if (!isWanted(phase, chunk) || caller.isInterrupted()) {
      stop();
    }
  }

  /** Notes a failure, or only a cancellation if there is one or {@code failure} is {@code null}. */
  void note(@Nullable PassFailure failure) {
    if (caller.isInterrupted()) {
      keepFirst(PassFailure.CANCELLED);
    } else if (failure != null) {
      keepFirst(failure);
    }
  }

  /** Notes a cancellation first, since the user's code may catch what unwinds it. */
  private void stop() {
    note(null);
    throw new PassStopped();
  }

  private synchronized void keepFirst(PassFailure next) {
    PassFailure known = first;
    if (known == null || PassFailure.ORDER.compare(next, known) < 0) {
      first = next;
    }
  }
}
