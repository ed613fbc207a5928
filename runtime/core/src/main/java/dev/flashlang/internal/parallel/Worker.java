package dev.flashlang.internal.parallel;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A daemon thread that helps with the job that was offered to it last. */
final class Worker {

  private final AtomicReference<@Nullable Job> offered = new AtomicReference<>();
  private final int slot;
  private final Thread thread;
  private volatile boolean parked;

  private Worker(int slot) {
    this.slot = slot;
    thread = new PoolThread(this::serve, "flash-worker-" + slot);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
  }

  /** Starts the worker that takes {@code slot} of every job, and so finds its data in its cache. */
  static Worker start(int slot) {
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

  void offer(Job job) {
    offered.set(job);
    if (parked) {
      LockSupport.unpark(thread);
    }
  }

  private void serve() {
    while (true) {
      await().help(slot);
    }
  }

  private Job await() {
    long start = System.nanoTime();
    while (offered.get() == null) {
      if (System.nanoTime() - start < Job.SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        parked = true;
        if (offered.get() == null) {
          // An operator may have interrupted this thread, which would turn parking into spinning.
          Thread.interrupted();
          LockSupport.park(this);
        }
        parked = false;
      }
    }
    return Objects.requireNonNull(offered.getAndSet(null));
  }

  /** Inherits no thread-local values, which would outlive the caller that started it. */
  private static final class PoolThread extends Thread {
    PoolThread(Runnable task, String name) {
      super(null, task, name, 0, false);
    }
  }
}
