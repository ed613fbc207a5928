package dev.flashlang.internal.engine;

import dev.flashlang.ProgressListener;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.pass.Captures;
import dev.flashlang.internal.engine.pass.Failures;
import dev.flashlang.internal.engine.pass.StageRunner;
import dev.flashlang.internal.engine.pass.Tuning;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.snapshot.SnapshotCache;
import dev.flashlang.internal.engine.state.RunState;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Programs;
import dev.flashlang.kernel.Stage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from one call of {@code vertices}. Its chains run one at a time, from whichever
 * threads. Only its sets and snapshots refer to it, so its memory goes when they do.
 */
final class Run<P extends Vertex<P>> implements Captures {
  private final Class<P> type;
  private final RunState state;
  private final SnapshotCache<P> snapshots;
  private final @Nullable ProgressListener listener;
  private final Tuning tuning = Tuning.current();
  private final ReentrantLock lock = new ReentrantLock();
  private final boolean[] chainWrites;
  private final long[] rounds;
  private @Nullable StageRunner runner;
  private boolean running;

  Run(Class<P> type, GraphData graph, @Nullable ProgressListener listener) {
    this.type = type;
    this.listener = listener;
    state = new RunState(Programs.find(type), graph);
    snapshots = new SnapshotCache<>(state, type);
    List<Chain> chains = state.program().chains();
    rounds = new long[chains.size()];
    chainWrites = new boolean[chains.size()];
    for (int i = 0; i < chainWrites.length; i++) {
      for (Stage stage : chains.get(i).stages()) {
        chainWrites[i] |= writes(stage);
      }
    }
  }

  LocalSet<P> all() {
    return new LocalSet<>(this, IndexSet.range(0, state.graphVertices()), null);
  }

  Class<P> type() {
    return type;
  }

  RunState state() {
    return state;
  }

  SnapshotCache<P> snapshots() {
    return snapshots;
  }

  /** Runs a compiled chain from {@code start}. */
  Object execute(LocalSet<P> start, int chain, @Nullable Object[] captured) {
    acquire();
    try {
      if (running) {
        throw nested();
      }
      state.checkUsable();
      Failures.checkInterrupt();
      Object result = guarded(start, chain, captured);
      if (listener != null) {
        listener.ran(++rounds[chain], start.size());
      }
      return result;
    } finally {
      lock.unlock();
    }
  }

  /** Returns {@code set} as one of this run. Refuses any other. */
  LocalSet<?> own(Object set) {
    if (Objects.requireNonNull(set, "set") instanceof LocalSet<?> local && local.owner() == this) {
      return local;
    }
    throw SnapshotCache.otherRun("set");
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    return snapshots.indexOf(snapshot);
  }

  @Override
  public int[] vertices(Object route) {
    return route instanceof VertexSet ? own(route).indexes().toArray() : snapshots.indexesOf(route);
  }

  @Override
  public Members members(Object set) {
    return own(set).members();
  }

  private Object guarded(LocalSet<P> start, int chain, @Nullable Object[] captured) {
    running = true;
    try {
      if (runner == null) {
        runner = new StageRunner(state, this, tuning);
      }
      Object result = new ChainRun<>(start, runner, captured, chainWrites[chain]).run(chain);
      runner.end();
      return result;
    } catch (Throwable e) {
      runner = null;
      if (chainWrites[chain]) {
        state.poison(e);
      }
      throw e;
    } finally {
      running = false;
    }
  }

  private void acquire() {
    if (lock.tryLock()) {
      return;
    }
    // The thread that holds the lock may be waiting for this worker.
    if (Pool.isWorker()) {
      throw nested();
    }
    try {
      lock.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failures.cancelled();
    }
  }

  private static IllegalStateException nested() {
    return new IllegalStateException(
        "an operator cannot start from inside another operator of the same run, or from its sink");
  }

  private static boolean writes(Stage stage) {
    return stage.ending() == Ending.GROUP_KEYS
        || writes(stage.body())
        || (stage.push() != null && writes(stage.push().scatter()));
  }

  private static boolean writes(@Nullable Kernel kernel) {
    return kernel != null && !(kernel.writes().isEmpty() && kernel.messages().isEmpty());
  }
}
