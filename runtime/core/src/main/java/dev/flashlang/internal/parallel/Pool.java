package dev.flashlang.internal.parallel;

import dev.flashlang.internal.profile.Recorder;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Runs work on the calling thread and on whichever shared workers are idle. The caller always takes
 * part and never waits for a busy worker, so runs may nest and overlap.
 */
public final class Pool {
  private static final int MAX_THREADS = 1024;

  /** Zero until it is set or first needed. */
  private static volatile int threads;

  private Pool() {}

  /** Returns the most threads that work on one job, the caller included. */
  public static int threads() {
    int count = threads;
    return count > 0 ? count : configured();
  }

  /** Sets the most threads that work on one job, the caller included. */
  public static synchronized void setThreads(int count) {
    threads = checked("the number of threads", count);
  }

  /** Returns whether the current thread is one of the shared workers. */
  public static boolean isWorker() {
    return Worker.isCurrent();
  }

  /**
   * Runs {@code task} for each number below {@code tasks}, claimed in ascending order. A failure
   * stops the claiming and is rethrown.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static void forEach(int tasks, IntConsumer task) {
    var next = new AtomicInteger();
    Thread caller = Thread.currentThread();
    share(
        Math.min(tasks, threads()),
        slot -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              if (caller.isInterrupted()) {
                throw new CancellationException("the calling thread was interrupted");
              }
              task.accept(i);
            }
          } finally {
            next.set(tasks);
          }
        });
  }

  /**
   * Runs {@code work} on the caller with slot 0, and on idle workers with distinct slots below
   * {@code slots}. Only slot 0 is sure to run, so {@code work} must claim its tasks from a shared
   * counter. Returns when every slot that started has ended, and rethrows the first failure.
   */
  public static void share(int slots, IntConsumer work) {
    if (slots <= 1) {
      work.accept(0);
      return;
    }
    Recorder recorder = Recorder.current();
    if (recorder != null) {
      recorder.startSharing();
    }
    try {
      var job = new Job(slots, work);
      Worker.invite(job);
      job.runAndJoin();
    } finally {
      if (recorder != null) {
        recorder.stopSharing();
      }
    }
  }

  private static synchronized int configured() {
    if (threads == 0) {
      int processors = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
      threads = checked("flash.threads", Integer.getInteger("flash.threads", processors));
    }
    return threads;
  }

  private static int checked(String what, int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new IllegalArgumentException(
          what + " must be from 1 to " + MAX_THREADS + ", not " + count);
    }
    return count;
  }
}
