package dev.flashlang.internal.parallel;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Work that workers may join until its caller has finished its own share.
 *
 * <p>The first few workers count themselves in and out on the job. The others do so in teams, and a
 * team counts as one while any of its members is inside, so that few threads write any one counter.
 */
final class Job {
  private static final int CLOSED = Integer.MIN_VALUE;
  private static final int CALLER_PARKS = 1 << 30;
  private static final int INSIDE = CALLER_PARKS - 1;

  private static final int TEAM_SIZE = 8;

  /** The distance between two teams' counters, which gives each a cache line of its own. */
  private static final int TEAM_SPACING = 16;

  private static final AtomicIntegerFieldUpdater<Job> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Job.class, "state");

  final int slots;

  /** Made in advance, because a worker that passes the job on must not run out of memory. */
  final Deferred deferred = new Deferred(this);

  private final Thread caller = Thread.currentThread();
  private final @Nullable AtomicIntegerArray teams;
  private @Nullable IntConsumer work;
  private @Nullable Throwable failure;

  /** The number of workers and teams inside, and two flags. It shares the job's cache line. */
  private volatile int state;

  Job(int slots, IntConsumer work) {
    this.slots = slots;
    this.work = work;
    teams = slots > TEAM_SIZE ? new AtomicIntegerArray(teamOf(slots - 1) + TEAM_SPACING) : null;
  }

  /** A job as it is offered to a worker that is busy. */
  record Deferred(Job job) {}

  boolean isOpen() {
    return state >= 0;
  }

  /** Counts a worker in, unless the job is over. It must then {@link #run} and {@link #leave}. */
  boolean enter(int slot) {
    if (slot < TEAM_SIZE) {
      return countIn();
    }
    AtomicIntegerArray counts = Objects.requireNonNull(teams);
    int team = teamOf(slot);
    while (true) {
      int members = counts.get(team);
      if (members == 0 && !countIn()) {
        return false;
      }
      if (counts.compareAndSet(team, members, members + 1)) {
        return true;
      }
      if (members == 0) {
        countOut();
      }
    }
  }

  /** Does one slot's share, and keeps the first failure for the caller. */
  void run(int slot) {
    try {
      Objects.requireNonNull(work).accept(slot);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  void leave(int slot) {
    if (slot < TEAM_SIZE || Objects.requireNonNull(teams).decrementAndGet(teamOf(slot)) == 0) {
      countOut();
    }
  }

  /** Does the caller's share, then waits for the workers that joined. */
  void runAndJoin() {
    run(0);
    if (STATE.getAndAdd(this, CLOSED) != 0) {
      awaitWorkers();
    }
    // A worker that has yet to wake up holds this job, which must not keep a run's memory alive.
    work = null;
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw (RuntimeException) thrown;
    }
  }

  private void awaitWorkers() {
    long deadline = Spinning.NOT_STARTED;
    for (int spins = 1; (state & INSIDE) != 0; spins++) {
      deadline = Spinning.pause(spins, deadline);
      if (deadline == Spinning.OVER) {
        parkUntilEmpty();
      }
    }
  }

  private void parkUntilEmpty() {
    STATE.getAndAdd(this, CALLER_PARKS);
    while ((state & INSIDE) != 0) {
      if (caller.isInterrupted()) {
        // The flag must stay set for the workers to see, and parking would return at once.
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
  }

  private boolean countIn() {
    // Guessing before reading fetches the cache line once, and not once more for writing.
    for (int seen = 0; seen >= 0; seen = state) {
      if (STATE.compareAndSet(this, seen, seen + 1)) {
        return true;
      }
    }
    return false;
  }

  private void countOut() {
    if (STATE.decrementAndGet(this) == (CLOSED | CALLER_PARKS)) {
      LockSupport.unpark(caller);
    }
  }

  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private static int teamOf(int slot) {
    return slot / TEAM_SIZE * TEAM_SPACING;
  }
}
