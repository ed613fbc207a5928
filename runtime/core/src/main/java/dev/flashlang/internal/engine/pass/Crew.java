package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.mail.MailRoom;
import dev.flashlang.internal.engine.mail.Post;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Intrinsics;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs the passes of one run, on the calling thread alone while that is faster. After a failure or
 * a cancellation its buffers are in no known state, and it must be dropped.
 */
final class Crew {
  private final Scene scene;
  private final MailRoom room;
  private final boolean alwaysShares;
  private final Pace wavePace = new Pace(false);
  private final LocalFrame own;
  private @Nullable LocalFrame[] frames;
  private Thread caller = Thread.currentThread();

  /** The first failure so far. Only the work that could meet an earlier one goes on. */
  private volatile @Nullable Failure failure;

  Crew(Scene scene, MailRoom room, Tuning tuning) {
    this.scene = scene;
    this.room = room;
    alwaysShares = tuning.grain() > 0;
    own = new LocalFrame(0, this, scene, room);
    frames = new LocalFrame[] {own};
  }

  /** Makes the current thread the one whose interruption cancels passes. */
  void enter() {
    if (caller != Thread.currentThread()) {
      caller = Thread.currentThread();
    }
  }

  void run(Pass pass) {
    if (pass.chunks == 1) {
      runChunk(pass, 0, own);
      checkFailure();
    } else if (pass.chunks > 1) {
      runChunks(pass);
    }
  }

  /** Empties the logs of {@code post} without changing any property. */
  void absorb(Post post, boolean shared) {
    long buckets = post.sealWave(shared);
    run(
        new Pass(Long.bitCount(buckets), post.size(), wavePace, null) {
          @Override
          void run(int chunk, LocalFrame frame) {
            // Combining objects runs the user's code, which may call a sink.
            Frame outer = Intrinsics.swapFrame(frame);
            try {
              post.absorb(bucket(buckets, chunk), frame);
            } finally {
              Intrinsics.swapFrame(outer);
            }
          }
        });
    post.endWave();
  }

  @Nullable Failure failure() {
    return failure;
  }

  /** Stops a frame whose work nobody wants any more. */
  void poll(LocalFrame frame) {
    if (!isWanted(frame.step, frame.chunk) || caller.isInterrupted()) {
      stop();
    }
  }

  /** Notes a cancellation first, since the user's code may catch what unwinds it. */
  private void stop() {
    if (caller.isInterrupted()) {
      keepFirst(Failure.CANCELLED);
    }
    throw new Stopped();
  }

  /** Notes an exception at the frame's step. See {@link Failure} for the sender and the target. */
  void fail(LocalFrame frame, Throwable thrown, int sender, int target) {
    if (caller.isInterrupted()) {
      keepFirst(Failure.CANCELLED);
    } else if (!(thrown instanceof Stopped)) {
      int step = thrown instanceof OutOfMemoryError ? Failure.FATAL : frame.step;
      keepFirst(new Failure(step, sender, frame.chunk, target, frame.failedVertex, thrown));
    }
  }

  /** Notes an exception of a sink, which may be about the row of any vertex of the chunk. */
  void failInSink(LocalFrame frame, Throwable thrown) {
    keepFirst(
        caller.isInterrupted()
            ? Failure.CANCELLED
            : new Failure(frame.step, -1, frame.chunk, -1, -1, thrown));
  }

  private boolean isWanted(int step, int chunk) {
    Failure known = failure;
    return known == null || step < known.stepLimit(chunk);
  }

  private void runChunks(Pass pass) {
    int threads = Pool.threads();
    boolean share = threads > 1 && (alwaysShares || pass.pace.isWorthSharing(pass.work));
    long start = System.nanoTime();
    int next = 0;
    while (next < pass.chunks && isWanted(0, next)) {
      if (share) {
        next = share(pass, next, threads);
      } else {
        runChunk(pass, next++, own);
        // The clock is read after 1, 2, 4... chunks, so that a quick pass barely pays for it.
        share =
            threads > 1
                && Integer.bitCount(next) == 1
                && System.nanoTime() - start > Pace.SHARE_NANOS;
      }
      if (pass.full && next < pass.chunks) {
        if (failure == null) {
          absorb(Objects.requireNonNull(pass.outgoing), pass.shared);
        }
        pass.full = false;
      }
    }
    checkFailure();
    // Two is a cautious guess at the speed-up, so that a loop that has become quick is noticed.
    pass.pace.learn(pass.work, (System.nanoTime() - start) * (pass.shared ? 2 : 1));
  }

  /** Runs chunks from {@code first} until none is left or the logs fill, and returns the next. */
  private int share(Pass pass, int first, int threads) {
    if (frames.length < threads) {
      frames = Arrays.copyOf(frames, threads);
      room.reserve(threads);
    }
    pass.shared = true;
    int slots = Math.min(threads, pass.chunks - first);
    // A wave needs all of the chunks before some point, which only a single stripe ensures.
    var claims = new Claims(first, pass.chunks, pass.mayFill ? 1 : slots);
    Pool.share(
        slots,
        slot -> {
          for (int i = 0; i < claims.stripes(); i++) {
            runStripe(pass, claims, (slot + i) % claims.stripes(), frame(slot));
          }
        });
    return claims.next();
  }

  private void runStripe(Pass pass, Claims claims, int stripe, LocalFrame frame) {
    while (!pass.full) {
      int chunk = claims.claim(stripe);
      if (chunk < 0 || !isWanted(0, chunk)) {
        return;
      }
      runChunk(pass, chunk, frame);
    }
  }

  private LocalFrame frame(int slot) {
    LocalFrame frame = frames[slot];
    if (frame == null) {
      frame = new LocalFrame(slot, this, scene, room);
      frames[slot] = frame;
    }
    return frame;
  }

  private void runChunk(Pass pass, int chunk, LocalFrame frame) {
    frame.chunk = chunk;
    frame.failedVertex = -1;
    frame.rows.open();
    Post post = pass.outgoing;
    try {
      poll(frame);
      if (post != null) {
        post.open(frame.logs);
      }
      pass.run(chunk, frame);
      if (post != null && failure != null) {
        post.discard(frame.logs);
      } else if (post != null && pass.chunks > 1 && post.close(frame.logs, chunk) && pass.mayFill) {
        pass.full = true;
      }
    } catch (Throwable thrown) {
      fail(frame, thrown, -1, -1);
    } finally {
      frame.rows.close();
    }
  }

  private synchronized void keepFirst(Failure next) {
    Failure known = failure;
    if (known == null || Failure.ORDER.compare(next, known) < 0) {
      failure = next;
    }
  }

  private void checkFailure() {
    Failure first = failure;
    if (first == null) {
      return;
    }
    Throwable thrown = first.thrown();
    if (thrown == null) {
      throw Failures.cancelled();
    }
    throw first.vertex() < 0
        ? Failures.unchanged(thrown)
        : Failures.at(scene.state.key(first.vertex()), thrown);
  }
}
