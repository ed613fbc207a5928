package dev.flashlang.internal.parallel;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A daemon thread that helps with the jobs that are offered to it.
 *
 * <p>The slots form a tree with the caller at its root, and an offer travels down it, so that no
 * thread wakes more than a few others. An idle worker passes an offer on to its children. For one
 * that is busy, whoever made the offer does that. Either way each worker gets a job at most once.
 */
final class Worker {
  private static final int CHILDREN = 4;

  /** The one entry of {@link #box} that is used. The rest keep other data off its cache lines. */
  private static final int MIDDLE = 32;

  private static final Object PARKED = new Object();
  private static final Object BUSY = new Object();

  /** The worker of each slot from 1 on. */
  private static volatile Worker[] workers = new Worker[0];

  /**
   * An idle worker's box holds {@code null} while it spins, {@link #PARKED}, or the {@link Job}
   * that it will take. A busy one's holds {@link #BUSY}, or a {@link Job.Deferred} for afterwards.
   */
  private final AtomicReferenceArray<@Nullable Object> box = new AtomicReferenceArray<>(2 * MIDDLE);

  private final int slot;
  private final Thread thread;

  private Worker(int slot) {
    this.slot = slot;
    thread = new PoolThread(this::serve, "flash-worker-" + slot);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
  }

  /** Offers a job to the workers of its slots, and starts those that do not exist yet. */
  static void invite(Job job) {
    if (workers.length < job.slots - 1) {
      grow(job.slots - 1);
    }
    offerToChildren(0, job);
  }

  private static synchronized void grow(int count) {
    for (int i = workers.length; i < count; i++) {
      Worker[] grown = Arrays.copyOf(workers, i + 1);
      grown[i] = start(i + 1);
      workers = grown;
    }
  }

  /** Starts the worker that takes {@code slot} of every job, and so finds its data in its cache. */
  private static Worker start(int slot) {
    Worker worker = Runtime.version().feature() < 24 ? detached(slot) : new Worker(slot);
    worker.thread.start();
    return worker;
  }

  /**
   * Before Java 24, a new thread keeps the class loader of every caller on the stack, and a server
   * could then never unload the application that happened to start it.
   */
  @SuppressWarnings("removal")
  private static Worker detached(int slot) {
    return AccessController.doPrivileged((PrivilegedAction<Worker>) () -> new Worker(slot));
  }

  static boolean isCurrent() {
    return Thread.currentThread() instanceof PoolThread;
  }

  private static void offerToChildren(int parent, Job job) {
    int end = Math.min(job.slots, (parent + 1) * CHILDREN + 1);
    for (int child = parent * CHILDREN + 1; child < end; child++) {
      if (!workers[child - 1].offer(job) && job.isOpen()) {
        offerToChildren(child, job);
      }
    }
  }

  /** Returns whether this worker was idle, and will pass the job on. */
  private boolean offer(Job job) {
    // Guessing before reading fetches the cache line once, and not once more for writing.
    Object seen = null;
    while (!isOpenOffer(seen)) {
      boolean busy = seen == BUSY || seen instanceof Job.Deferred;
      Object found = box.compareAndExchange(MIDDLE, seen, busy ? job.deferred : job);
      if (found == seen) {
        if (seen == PARKED) {
          LockSupport.unpark(thread);
        }
        return !busy;
      }
      seen = found;
    }
    return false;
  }

  /** Such an offer stays, or a short job would take a waking worker away from a long one. */
  private static boolean isOpenOffer(@Nullable Object held) {
    return (held instanceof Job job && job.isOpen())
        || (held instanceof Job.Deferred deferred && deferred.job().isOpen());
  }

  private void serve() {
    while (true) {
      awaitOffer();
      Object offer = box.getAndSet(MIDDLE, BUSY);
      if (offer instanceof Job job) {
        help(job, true);
      } else if (offer instanceof Job.Deferred deferred) {
        help(deferred.job(), false);
      }
    }
  }

  private void help(Job job, boolean passesOn) {
    boolean entered = job.enter(slot);
    if (entered) {
      if (passesOn) {
        offerToChildren(slot, job);
      }
      job.run(slot);
    }
    // This comes before leaving, so that the caller's next job finds the worker idle.
    box.compareAndSet(MIDDLE, BUSY, null);
    if (entered) {
      job.leave(slot);
    }
  }

  private void awaitOffer() {
    long deadline = Spinning.NOT_STARTED;
    for (int spins = 1; box.get(MIDDLE) == null; spins++) {
      deadline = Spinning.pause(spins, deadline);
      if (deadline == Spinning.OVER) {
        box.compareAndSet(MIDDLE, null, PARKED);
      }
    }
    while (box.get(MIDDLE) == PARKED) {
      // An operator may have interrupted this thread, which would turn parking into spinning.
      Thread.interrupted();
      LockSupport.park(this);
    }
  }

  /** Inherits no thread-local values, which would outlive the caller that started it. */
  private static final class PoolThread extends Thread {
    PoolThread(Runnable task, String name) {
      super(null, task, name, 0, false);
    }
  }
}
