package dev.flashlang.spark.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.flashlang.ProgressListener;
import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.pass.Failures;
import dev.flashlang.internal.engine.snapshot.SnapshotCache;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Programs;
import dev.flashlang.kernel.Stage;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.cluster.Shared;
import dev.flashlang.spark.internal.cluster.Spread;
import dev.flashlang.spark.internal.graph.Layout;
import dev.flashlang.spark.internal.graph.SpreadGraph;
import dev.flashlang.spark.internal.task.Holdings;
import dev.flashlang.spark.internal.task.Names;
import dev.flashlang.spark.internal.task.Roster;
import dev.flashlang.spark.internal.task.Shard;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * All that follows from one call of {@code vertices}. One thread at a time uses it. Only its sets
 * and snapshots refer to it, and Spark frees what it holds in the cluster once they are collected.
 */
final class Run<P extends Vertex<P>> {
  private final Class<P> type;
  private final Program program;
  private final SpreadGraph graph;
  private final @Nullable ProgressListener listener;
  private final Pipeline pipeline;
  private final Replication replication;
  private final Fetcher fetcher;

  /** Also the lock of the run, since it calls back while it holds its own. */
  private final SnapshotCache<P> snapshots;

  private final AtomicLong epoch = new AtomicLong();
  private final long[] rounds;
  private final Handle all;
  private volatile Names names;
  private volatile @Nullable Throwable poison;
  private boolean running;

  /** Whether the thread that holds the lock may be waiting for tasks. */
  private volatile boolean submitting;

  Run(Class<P> type, SpreadGraph graph, @Nullable ProgressListener listener) {
    this.type = type;
    this.graph = graph;
    this.listener = listener;
    program = Programs.find(type);
    rounds = new long[program.chains().size()];
    pipeline = new Pipeline(graph, type);
    replication = new Replication(pipeline, graph.topology(), program);
    names = pipeline.roster().open();
    fetcher = new Fetcher(this);
    snapshots = new SnapshotCache<>(fetcher, type);
    all = pipeline.allocate();
  }

  /** Binds the properties, and returns every vertex. */
  SparkSet<P> start() {
    boolean binds = program.properties().stream().anyMatch(property -> property.column() != null);
    pipeline.inputs().addSheets(binds ? graph.sheets() : null);
    if (program.classes().size() > 1) {
      pipeline.inputs().addEdges(graph.topology());
    }
    pipeline.add(Holdings.start());
    Layout layout = graph.layout();
    pipeline.add(Holdings.range(all.id, 0, layout.limit()));
    for (int partition = 0; partition < layout.partitions(); partition++) {
      all.sizes.accept(partition, layout.size(partition));
    }
    if (binds) {
      flush();
    }
    return new SparkSet<>(this, all, null);
  }

  Class<P> type() {
    return type;
  }

  Program program() {
    return program;
  }

  SpreadGraph graph() {
    return graph;
  }

  Pipeline pipeline() {
    return pipeline;
  }

  Replication replication() {
    return replication;
  }

  Fetcher fetcher() {
    return fetcher;
  }

  SnapshotCache<P> snapshots() {
    return snapshots;
  }

  Names names() {
    return names;
  }

  /** Returns a number that changes whenever a property may have. */
  long epoch() {
    checkUsable();
    return epoch.get();
  }

  String label(Stage stage) {
    return type.getSimpleName() + " at " + stage.source();
  }

  /** Returns {@code set} as one of this run. Refuses any other. */
  SparkSet<?> own(Object set) {
    if (requireNonNull(set, "set") instanceof SparkSet<?> own && own.owner() == this) {
      return own;
    }
    throw SnapshotCache.otherRun("set");
  }

  /** In local mode a task can reach the run through a static field, and would wait for ever. */
  void checkCaller() {
    if (submitting && TaskContext.get() != null) {
      throw new Refusal(
          "code that an operator calls uses a set or a vertex of the driver: read the property in"
              + " the operator itself, and pass on its value");
    }
  }

  /** Calls something that uses the pipeline, and starts no job. */
  <T extends @Nullable Object> T locked(Supplier<T> work) {
    checkCaller();
    synchronized (snapshots) {
      return work.get();
    }
  }

  /** Calls something that may start jobs outside a chain. */
  <T extends @Nullable Object> T submit(Supplier<T> work) {
    return submit(Sites.ofCaller(type.getSimpleName()), false, work);
  }

  /** Runs the actions that wait. */
  void flush() {
    submit(
        () -> {
          pipeline.flush();
          return null;
        });
  }

  /** Runs a compiled chain from {@code start}. */
  Object execute(SparkSet<P> start, int chain, @Nullable Object[] captured) {
    List<Stage> stages = program.chains().get(chain).stages();
    checkCaller();
    synchronized (snapshots) {
      if (running) {
        throw new IllegalStateException(
            "an operator cannot start from inside another operator of the same run, or from its"
                + " sink");
      }
      checkUsable();
      Failures.checkInterrupt();
      Object result = start;
      if (!start.isKnownEmpty()
          || stages.stream().anyMatch(stage -> stage.ending() != Ending.SET)) {
        String label = label(stages.get(0));
        ChainRun<P> prepared = submit(label, false, () -> new ChainRun<>(start, chain, captured));
        try {
          result = submit(label, writes(chain), () -> execute(prepared, chain));
        } finally {
          // Until here, the sets that the chain names by number must not be dropped.
          Reference.reachabilityFence(captured);
          Reference.reachabilityFence(start);
        }
      }
      if (listener != null) {
        listener.ran(++rounds[chain], start.size());
      }
      return result;
    }
  }

  /** Notes that a chain may have changed properties. */
  void noteWrites(int chain) {
    if (writes(chain)) {
      epoch.incrementAndGet();
    }
  }

  /** Adds a vertex for each of {@code models}, which the last partition has done already. */
  void addVertices(int[] models) {
    Layout longer = pipeline.roster().layout().extended(models.length);
    Shared<int[]> origins = graph.cluster().share(names.originsWith(models));
    pipeline.setRoster(new Roster(graph.directory(), origins, longer));
    names = pipeline.roster().open();
    replication.reset();
  }

  void checkpointIfDue() {
    if (pipeline.isDueForCheckpoint()) {
      pipeline.checkpoint(false);
      replication.reset();
    }
  }

  /**
   * Returns the present state, with some sets and tables, in a form that outlives the run's later
   * steps.
   */
  Spread<Shard> pin(@Nullable Handle... needed) {
    try {
      return submit(
          () -> {
            pipeline.flush();
            Spread<Shard> pinned = pipeline.checkpoint(true);
            replication.reset();
            return pinned;
          });
    } finally {
      Reference.reachabilityFence(needed);
    }
  }

  private Object execute(ChainRun<P> prepared, int chain) {
    running = true;
    try {
      checkpointIfDue();
      pipeline.dropForgotten();
      long before = epoch.get();
      Object result = prepared.run();
      if (epoch.get() == before) {
        noteWrites(chain);
      }
      return result;
    } finally {
      running = false;
    }
  }

  private <T extends @Nullable Object> T submit(String label, boolean writes, Supplier<T> work) {
    checkCaller();
    synchronized (snapshots) {
      checkUsable();
      boolean wasSubmitting = submitting;
      submitting = true;
      try {
        return graph.cluster().labelled(label, work);
      } catch (Throwable e) {
        if (writes || pipeline.isBroken()) {
          poison = e;
        }
        // The failed job may have skipped a publication.
        replication.reset();
        throw e;
      } finally {
        submitting = wasSubmitting;
      }
    }
  }

  private void checkUsable() {
    if (poison != null) {
      throw new IllegalStateException(
          "an earlier operator of this run failed or was cancelled while it wrote properties:"
              + " start again from graph.vertices(...)",
          poison);
    }
  }

  private boolean writes(int chain) {
    return program.chains().get(chain).stages().stream()
        .anyMatch(
            stage ->
                stage.ending() == Ending.GROUP_KEYS
                    || writes(stage.body())
                    || (stage.push() != null && writes(stage.push().scatter())));
  }

  private static boolean writes(@Nullable Kernel kernel) {
    return kernel != null && !(kernel.writes().isEmpty() && kernel.messages().isEmpty());
  }
}
