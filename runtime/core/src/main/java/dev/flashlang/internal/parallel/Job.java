package dev.flashlang.internal.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Work that workers may join until its caller has finished its own share. */
final class Job {
  /** Stages follow each other within microseconds, and waking a parked thread takes about 50. */
  static final long SPIN_NANOS = 100_000;

  private static final int CLOSED = Integer.MIN_VALUE;

  private IntConsumer work;
  private final Thread caller = Thread.currentThread();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** The number of workers inside, with the sign bit set once no more may join. */
  private final AtomicInteger state = new AtomicInteger();

  Job(IntConsumer work) {
    this.work = work;
  }

  /** Does a worker's share, unless the job is over. */
  void help(int slot) {
    if (state.getAndUpdate(inside -> inside < 0 ? inside : inside + 1) < 0) {
      return;
    }
    run(slot);
    if (state.decrementAndGet() == CLOSED) {
      LockSupport.unpark(caller);
    }
  }

  /** Does the caller's share, then waits for the workers that joined. */
  void runAndJoin() {
    run(0);
    state.getAndAdd(CLOSED);
    long start = System.nanoTime();
    while (state.get() != CLOSED) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      } else if (caller.isInterrupted()) {
        // The flag must stay set for the workers to see, and parking would return at once.
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    // A worker that has yet to wake up holds this job, which must not keep a run's memory alive.
    work = slot -> {};
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void run(int slot) {
    try {
      work.accept(slot);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }
}
