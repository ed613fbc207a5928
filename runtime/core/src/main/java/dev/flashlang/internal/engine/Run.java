package dev.flashlang.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.flashlang.ProgressListener;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.snapshot.SnapshotCache;
import dev.flashlang.internal.engine.snapshot.SnapshotFactory;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.kernel.Chain;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Stage;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from one call of {@code vertices}. Its chains run one at a time, from whichever
 * threads. Only its sets and snapshots refer to it, so its memory goes when they do.
 */
final class Run<P extends Vertex<P>, S, T> implements DriverObjects<S> {
  /** A {@code VertexSet} that some run has made. */
  interface OwnedSet {
    Selection<?, ?> selection();
  }

  final Class<P> type;
  final Engine<S, T> engine;
  final SnapshotCache<P> snapshots;
  private final @Nullable ProgressListener listener;
  private final ReentrantLock lock = new ReentrantLock();

  // By chain.
  private final boolean[] writes;
  private final boolean[] doesMoreThanSets;
  private final long[] rounds;

  private boolean running;

  Run(Class<P> type, Engine<S, T> engine, @Nullable ProgressListener listener) {
    this.type = type;
    this.engine = engine;
    this.listener = listener;
    snapshots = new SnapshotCache<>(engine, type);
    List<Chain> chains = engine.program().chains();
    rounds = new long[chains.size()];
    writes = new boolean[chains.size()];
    doesMoreThanSets = new boolean[chains.size()];
    for (int i = 0; i < rounds.length; i++) {
      for (Stage stage : chains.get(i).stages()) {
        writes[i] |= writes(stage);
        doesMoreThanSets[i] |= stage.ending() != Ending.SET && stage.ending() != Ending.SPREAD;
      }
    }
  }

  /** Returns what {@code work} gives for a chain, or {@code null} if there is nothing to run. */
  @Nullable Object execute(
      int chain,
      Selection<S, T> start,
      @Nullable Object[] captured,
      Function<StageExecutor<S, T>, @Nullable Object> work) {
    acquire();
    try {
      if (running) {
        throw nested();
      }
      engine.status().checkUsable();
      Failures.checkInterrupt();
      Object result =
          !doesMoreThanSets[chain] && engine.isKnownEmpty(start.set())
              ? null
              : engine.runChain(chain, captured, this, stages -> guarded(chain, stages, work));
      if (listener != null) {
        listener.ran(++rounds[chain], start.members().size());
      }
      return result;
    } finally {
      lock.unlock();
    }
  }

  /** Outdates the snapshots, if the chain may have changed a property. */
  void noteWrites(int chain) {
    if (writes[chain]) {
      engine.status().advanceEpoch();
    }
  }

  @Override
  public int vertex(@Nullable Object snapshot) {
    return snapshots.indexOf(snapshot);
  }

  @Override
  public int[] vertices(Object route) {
    return route instanceof VertexSet ? members(route).toArray() : snapshots.indexesOf(route);
  }

  @Override
  public Members members(Object vertexSet) {
    return own(vertexSet).members();
  }

  @Override
  public S set(Object vertexSet) {
    return own(vertexSet).set();
  }

  @SuppressWarnings("unchecked") // the engine is this run's
  private Selection<S, T> own(Object vertexSet) {
    if (requireNonNull(vertexSet, "set") instanceof OwnedSet set
        && set.selection().engine() == engine) {
      return (Selection<S, T>) set.selection();
    }
    throw SnapshotFactory.otherRun("set");
  }

  private @Nullable Object guarded(
      int chain, StageExecutor<S, T> stages, Function<StageExecutor<S, T>, @Nullable Object> work) {
    running = true;
    try {
      return work.apply(stages);
    } catch (Throwable e) {
      if (writes[chain]) {
        engine.status().fail(e);
      }
      throw e;
    } finally {
      running = false;
    }
  }

  private void acquire() {
    engine.checkCaller();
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
