package dev.flashlang.internal.threaded.state;

import dev.flashlang.kernel.Program;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a program on one thread for its first moments in a JVM. Until the JIT compiler has finished
 * a kernel, that kernel counts its own branches, and threads that share those counters are slower
 * together than one alone. They would also take the compiler's core.
 */
public final class WarmUp {
  private static final long NANOS = 80_000_000;

  /** For each program, how much of that time is left. */
  private static final ClassValue<AtomicLong> LEFT =
      new ClassValue<>() {
        @Override
        protected AtomicLong computeValue(Class<?> program) {
          return new AtomicLong(NANOS);
        }
      };

  private final AtomicLong left;
  private boolean isCold;
  private long chainStart;

  /** Starts to watch one run. */
  public WarmUp(Program program, Tuning tuning) {
    left = tuning.grain() > 0 ? new AtomicLong() : LEFT.get(program.classes().get(0));
  }

  public void startChain() {
    isCold = left.get() > 0;
    if (isCold) {
      chainStart = System.nanoTime();
    }
  }

  public void endChain() {
    if (isCold) {
      left.addAndGet(chainStart - System.nanoTime());
    }
  }

  /** Returns whether the running chain should stay on one thread for now. */
  public boolean isCold() {
    return isCold && System.nanoTime() - chainStart < left.get();
  }
}
