package dev.flashlang.internal.engine.pass;

import dev.flashlang.Sink;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread at a time call any sink from the operators of a run: two may share a list. */
final class RunSinks {
  private final ReentrantLock lock = new ReentrantLock();

  /** Runs {@code calls} while no other thread calls {@code sink}, or another sink of the run. */
  void call(Sink sink, Runnable calls) {
    SinkLocks.acquire(lock);
    try {
      SinkLocks.alone(sink, calls);
    } finally {
      lock.unlock();
    }
  }
}
