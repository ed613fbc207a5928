package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.threaded.frame.PassFailure;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.kernel.Program;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs one kernel of a sequence on a batch. Once the pass has a failure, it runs only what could
 * still fail before that one: the earlier phases, and in a gather the lower senders.
 */
final class KernelCall {
  /** More than any kernel has. */
  private static final int PHASES = 1 << 16;

  private final Program.Kernels code;
  private final int kernel;
  private final int firstPhase;
  private final boolean gathers;
  private final @Nullable KernelMessages messages;

  /** Takes the kernel at {@code position} in a sequence that sends to {@code messages}. */
  KernelCall(
      Program.Kernels code,
      int kernel,
      int position,
      boolean gathers,
      @Nullable KernelMessages messages) {
    this.code = code;
    this.kernel = kernel;
    this.gathers = gathers;
    this.messages = messages;
    firstPhase = position * PHASES;
  }

  /** Returns how many vertices are left in the frame's batch, which is 0 if the kernel threw. */
  int run(WorkerFrame frame, int count) {
    int outcome = attempt(frame, count);
    if (outcome >= 0) {
      return outcome;
    }
    if (gathers) {
      retryEach(frame, Arrays.copyOfRange(frame.batch, ~outcome, count));
    } else {
      retryRest(frame, ~outcome, count);
    }
    return 0;
  }

  /** Runs the kernel, and leaves any exception to the caller. */
  void runUnguarded(WorkerFrame frame, int count) {
    code.run(kernel, frame, frame.batch, count);
  }

  /**
   * Runs the vertices after the one that failed, since one of them may fail in an earlier phase.
   * Each further failure is in a still earlier phase, so there are few.
   */
  private void retryRest(WorkerFrame frame, int from, int to) {
    int count = to;
    for (int outcome = ~from; outcome < 0 && ~outcome < count; ) {
      count -= ~outcome;
      System.arraycopy(frame.batch, ~outcome, frame.batch, 0, count);
      outcome = attempt(frame, count);
    }
  }

  /**
   * Runs the remaining targets of a gather one at a time, since one may fail at a lower sender. In
   * ascending order each might lower that sender only a little and throw, so it takes the last
   * target first and then the others in ever finer strides.
   */
  private void retryEach(WorkerFrame frame, int[] targets) {
    int others = targets.length - 1;
    if (others < 0) {
      return;
    }
    retry(frame, targets[others]);
    for (int stride = Integer.highestOneBit(others); stride > 0; stride /= 2) {
      for (int i = stride - 1; i < others; i += 2 * stride) {
        retry(frame, targets[i]);
      }
    }
  }

  private void retry(WorkerFrame frame, int target) {
    frame.batch[0] = target;
    attempt(frame, 1);
  }

  /** Returns the number kept or, if it threw, the complement of the first position left to run. */
  private int attempt(WorkerFrame frame, int count) {
    PassFailure known = frame.failures.first();
    if (known != null && !frame.limitToBefore(known, firstPhase, gathers)) {
      return 0;
    }
    frame.startKernel(firstPhase);
    try {
      int kept = code.run(kernel, frame, frame.batch, count);
      frame.flushRows();
      return kept;
    } catch (Throwable thrown) {
      return ~failed(frame, thrown, count);
    } finally {
      frame.startKernel(0);
    }
  }

  /** Notes a failure, clears what the call has left, and returns the first position left to run. */
  private int failed(WorkerFrame frame, Throwable thrown, int count) {
    int position = frame.failInKernel(thrown, gathers);
    frame.workspace().release(0);
    if (messages != null) {
      messages.discard(frame.logs);
    }
    // A kernel of version 1 does not say where it was.
    return position < 0 ? count : position + 1;
  }
}
