package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.threaded.frame.ChunkClaims;
import dev.flashlang.internal.threaded.frame.FailureTracker;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.frame.WorkerFrames;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Intrinsics;
import java.util.Objects;

/**
 * Runs the passes of one run, each on as many workers as it can keep busy. After a failure or a
 * cancellation its buffers are in no known state, and it must be dropped.
 */
final class PassScheduler {
  private final SharedFrameState frameState;
  private final FailureTracker failures;
  private final WorkerFrames frames;
  private final boolean alwaysShares;
  private final CostEstimate waveCost = new CostEstimate(false);
  private final WorkerFrame own;

  PassScheduler(SharedFrameState frameState, WorkerFrames frames, Tuning tuning) {
    this.frameState = frameState;
    this.frames = frames;
    failures = frameState.failures;
    alwaysShares = tuning.grain() > 0;
    own = frames.of(0);
  }

  /** Runs a pass on at most {@code threads} workers. */
  void run(Pass pass, int threads) {
    if (pass.chunks == 1) {
      runChunk(pass, 0, own);
      failures.check(frameState.state.names());
    } else if (pass.chunks > 1) {
      runChunks(pass, threads);
    }
  }

  void run(Pass pass) {
    run(pass, Pool.threads());
  }

  /** Empties the logs of {@code messages} without changing any property. */
  void absorb(KernelMessages messages, boolean shared) {
    int buckets = messages.sealWave(shared);
    run(
        new Pass(
            buckets,
            messages.size(),
            waveCost,
            null,
            (frame, chunk) -> {
              // Combining objects runs the user's code, which may call a sink.
              Frame outer = Intrinsics.swapFrame(frame);
              try {
                messages.absorb(chunk, frame);
              } finally {
                Intrinsics.swapFrame(outer);
              }
            }));
    messages.endWave();
  }

  private void runChunks(Pass pass, int threads) {
    int workers = alwaysShares ? threads : Math.min(threads, pass.cost.workersFor(pass.work));
    long start = System.nanoTime();
    int next = 0;
    while (next < pass.chunks && failures.isWanted(0, next)) {
      if (workers > 1 && !pass.callsOtherCode && frameState.warmUp.isCold()) {
        runChunk(pass, next++, own);
      } else if (workers > 1) {
        workers = Math.min(workers, pass.chunks - next);
        next = share(pass, next, workers);
      } else {
        runChunk(pass, next++, own);
        // The clock is read after 1, 2, 4... chunks, so that a quick pass barely pays for it.
        if (threads > 1 && Integer.bitCount(next) == 1) {
          long rest = (System.nanoTime() - start) / next * (pass.chunks - next);
          workers = (int) Math.min(threads, rest / CostEstimate.WORKER_NANOS);
        }
      }
      if (pass.full && next < pass.chunks) {
        if (failures.first() == null) {
          absorb(Objects.requireNonNull(pass.outgoing), pass.shared);
        }
        pass.full = false;
      }
    }
    failures.check(frameState.state.names());
    pass.cost.learn(pass.work, (System.nanoTime() - start) * Math.max(1, workers));
  }

  /** Runs chunks from {@code first} until none is left or the logs fill, and returns the next. */
  private int share(Pass pass, int first, int slots) {
    frames.reserve(slots);
    pass.shared = true;
    // A wave needs all of the chunks before some point, which only a single stripe ensures.
    var claims = new ChunkClaims(first, pass.chunks, pass.mayFill ? 1 : slots);
    Pool.share(slots, slot -> work(pass, claims, frames.of(slot)));
    return pass.full ? claims.next() : pass.chunks;
  }

  private void work(Pass pass, ChunkClaims claims, WorkerFrame frame) {
    while (!pass.full) {
      int chunk = claims.claim(frame.slot);
      if (chunk < 0) {
        return;
      }
      if (failures.isWanted(0, chunk)) {
        runChunk(pass, chunk, frame);
      }
    }
  }

  private void runChunk(Pass pass, int chunk, WorkerFrame frame) {
    frame.startChunk(chunk);
    KernelMessages messages = pass.outgoing;
    try {
      frame.poll();
      if (messages != null) {
        frame.sendTo(frame.logs);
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
