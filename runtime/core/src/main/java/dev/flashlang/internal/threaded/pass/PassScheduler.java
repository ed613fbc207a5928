package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.threaded.frame.FailureTracker;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Intrinsics;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the passes of one run, on the calling thread alone while that is faster. After a failure or
 * a cancellation its buffers are in no known state, and it must be dropped.
 */
final class PassScheduler {
  private final SharedFrameState frameState;
  private final FailureTracker failures;
  private final MessageBuffers buffers;
  private final boolean alwaysShares;
  private final CostEstimate waveCost = new CostEstimate(false);
  private final WorkerFrame own;
  private @Nullable WorkerFrame[] frames;

  PassScheduler(SharedFrameState frameState, MessageBuffers buffers, Tuning tuning) {
    this.frameState = frameState;
    this.buffers = buffers;
    failures = frameState.failures;
    alwaysShares = tuning.grain() > 0;
    own = new WorkerFrame(0, frameState, buffers);
    frames = new WorkerFrame[] {own};
  }

  void run(Pass pass) {
    if (pass.chunks == 1) {
      runChunk(pass, 0, own);
      failures.check(frameState.state.names());
    } else if (pass.chunks > 1) {
      runChunks(pass);
    }
  }

  /** Empties the logs of {@code messages} without changing any property. */
  void absorb(KernelMessages messages, boolean shared) {
    long buckets = messages.sealWave(shared);
    run(
        new Pass(
            Long.bitCount(buckets),
            messages.size(),
            waveCost,
            null,
            (frame, chunk) -> {
              // Combining objects runs the user's code, which may call a sink.
              Frame outer = Intrinsics.swapFrame(frame);
              try {
                messages.absorb(Pass.bucket(buckets, chunk), frame);
              } finally {
                Intrinsics.swapFrame(outer);
              }
            }));
    messages.endWave();
  }

  private void runChunks(Pass pass) {
    int threads = Pool.threads();
    boolean share = threads > 1 && (alwaysShares || pass.cost.isWorthSharing(pass.work));
    long start = System.nanoTime();
    int next = 0;
    while (next < pass.chunks && failures.isWanted(0, next)) {
      if (share) {
        next = share(pass, next, threads);
      } else {
        runChunk(pass, next++, own);
        // The clock is read after 1, 2, 4... chunks, so that a quick pass barely pays for it.
        share =
            threads > 1
                && Integer.bitCount(next) == 1
                && System.nanoTime() - start > CostEstimate.SHARE_NANOS;
      }
      if (pass.full && next < pass.chunks) {
        if (failures.first() == null) {
          absorb(Objects.requireNonNull(pass.outgoing), pass.shared);
        }
        pass.full = false;
      }
    }
    failures.check(frameState.state.names());
    // The estimate is of one thread's time. Assuming that sharing only halved it keeps the estimate
    // low, so that work which has become quick stops being shared.
    pass.cost.learn(pass.work, (System.nanoTime() - start) * (pass.shared ? 2 : 1));
  }

  /** Runs chunks from {@code first} until none is left or the logs fill, and returns the next. */
  private int share(Pass pass, int first, int threads) {
    if (frames.length < threads) {
      frames = Arrays.copyOf(frames, threads);
      buffers.reserve(threads);
    }
    pass.shared = true;
    int slots = Math.min(threads, pass.chunks - first);
    // A wave needs all of the chunks before some point, which only a single stripe ensures.
    var claims = new ChunkClaims(first, pass.chunks, pass.mayFill ? 1 : slots);
    Pool.share(
        slots,
        slot -> {
          for (int i = 0; i < claims.stripes(); i++) {
            runStripe(pass, claims, (slot + i) % claims.stripes(), frame(slot));
          }
        });
    return claims.next();
  }

  private void runStripe(Pass pass, ChunkClaims claims, int stripe, WorkerFrame frame) {
    while (!pass.full) {
      int chunk = claims.claim(stripe);
      if (chunk < 0 || !failures.isWanted(0, chunk)) {
        return;
      }
      runChunk(pass, chunk, frame);
    }
  }

  private WorkerFrame frame(int slot) {
    WorkerFrame frame = frames[slot];
    if (frame == null) {
      frame = new WorkerFrame(slot, frameState, buffers);
      frames[slot] = frame;
    }
    return frame;
  }

  private void runChunk(Pass pass, int chunk, WorkerFrame frame) {
    frame.startChunk(chunk);
    KernelMessages messages = pass.outgoing;
    try {
      frame.poll();
      if (messages != null) {
        messages.open(frame.logs);
      }
      pass.task.accept(frame, chunk);
      if (messages != null && failures.first() != null) {
        messages.discard(frame.logs);
      } else if (messages != null
          && pass.chunks > 1
          && messages.close(frame.logs, chunk)
          && pass.mayFill) {
        pass.full = true;
      }
    } catch (Throwable thrown) {
      frame.fail(thrown, -1, -1);
    } finally {
      frame.endChunk();
    }
  }
}
