package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.mail.Post;
import dev.flashlang.kernel.Program;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs one kernel of a loop on a batch. Once the pass has a failure, it runs only what could still
 * fail before that one: the earlier phases, and in a gather the lower senders.
 */
final class KernelCall {
  /** More than any kernel has. */
  private static final int PHASES = 1 << 16;

  private final Program.Kernels code;
  private final int kernel;
  private final int firstStep;
  private final boolean gathers;
  private final @Nullable Post post;

  /** Takes the kernel at {@code position} in a loop that sends to {@code post}. */
  KernelCall(Program.Kernels code, int kernel, int position, boolean gathers, @Nullable Post post) {
    this.code = code;
    this.kernel = kernel;
    this.gathers = gathers;
    this.post = post;
    firstStep = position * PHASES;
  }

  /** Returns how many vertices are left in the frame's batch, which is 0 if the kernel threw. */
  int run(LocalFrame frame, int count) {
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

  /** Each further failure is in an earlier phase, so there are few. */
  private void retryRest(LocalFrame frame, int from, int to) {
    int count = to;
    for (int outcome = ~from; outcome < 0 && ~outcome < count; ) {
      count -= ~outcome;
      System.arraycopy(frame.batch, ~outcome, frame.batch, 0, count);
      outcome = attempt(frame, count);
    }
  }

  /**
   * Takes the last target, and then the others in ever finer strides. In their own order, each
   * might fail at a lower sender than the one before.
   */
  private void retryEach(LocalFrame frame, int[] targets) {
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

  private void retry(LocalFrame frame, int target) {
    frame.batch[0] = target;
    attempt(frame, 1);
  }

  /** Returns the number kept or, if it threw, the complement of the first position left to run. */
  private int attempt(LocalFrame frame, int count) {
    Failure known = frame.crew.failure();
    if (known != null && !narrow(frame, known)) {
      return 0;
    }
    frame.startKernel(firstStep);
    try {
      int kept = code.run(kernel, frame, frame.batch, count);
      frame.rows.flush();
      return kept;
    } catch (Throwable thrown) {
      return ~failed(frame, thrown, count);
    } finally {
      frame.startKernel(0);
    }
  }

  /** Sets the frame's limits, and returns whether anything is left to run. */
  private boolean narrow(LocalFrame frame, Failure known) {
    frame.phaseLimit = known.stepLimit(frame.chunk) - firstStep;
    if (gathers && known.step() == firstStep) {
      if (known.sender() < 0) {
        return false;
      }
      frame.limitSenders(known.senderLimit(frame.batch[0]));
    }
    return frame.phaseLimit > 0;
  }

  /** Notes a failure, clears what the call has left, and returns the first position left to run. */
  private int failed(LocalFrame frame, Throwable thrown, int count) {
    int position = frame.position;
    // The rows came before the exception, and so does any failure of their sink.
    frame.rows.flush();
    if (gathers && frame.step == firstStep && position >= 0) {
      frame.crew.fail(frame, thrown, frame.failedVertex, frame.batch[position]);
    } else {
      frame.crew.fail(frame, thrown, -1, gathers && position >= 0 ? frame.batch[position] : -1);
    }
    frame.workspace().release(0);
    if (post != null) {
      post.discard(frame.logs);
    }
    // A kernel of version 1 does not say where it was.
    return position < 0 ? count : position + 1;
  }
}
