package dev.flashlang.internal.engine.sink;

import dev.flashlang.Sink;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Intrinsics;
import java.util.IdentityHashMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets one thread at a time call a sink, across all runs. The sink's own monitor would not do,
 * since the caller of an operator may hold it.
 */
public final class SinkLocks {
  private static final IdentityHashMap<Sink, Entry> IN_USE = new IdentityHashMap<>();

  private SinkLocks() {}

  /** Runs {@code calls} while no other thread calls {@code sink}. */
  public static void alone(Sink sink, Runnable calls) {
    Entry entry;
    synchronized (IN_USE) {
      entry = IN_USE.computeIfAbsent(sink, unused -> new Entry());
      entry.users++;
    }
    // A sink that passes its rows on to another calls that directly, under the locks that it has.
    Frame frame = Intrinsics.swapFrame(null);
    try {
      acquire(entry.lock);
      try {
        calls.run();
      } finally {
        entry.lock.unlock();
      }
    } finally {
      Intrinsics.swapFrame(frame);
      synchronized (IN_USE) {
        if (--entry.users == 0) {
          IN_USE.remove(sink);
        }
      }
    }
  }

  /** Takes a lock that guards sinks, unless the thread is interrupted first. */
  public static void acquire(ReentrantLock lock) {
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the thread was interrupted while it waited for a sink");
    }
  }

  private static final class Entry {
    final ReentrantLock lock = new ReentrantLock();
    int users;
  }
}
