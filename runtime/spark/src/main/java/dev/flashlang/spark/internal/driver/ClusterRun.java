package dev.flashlang.spark.internal.driver;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.RunStatus;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Programs;
import dev.flashlang.kernel.Stage;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import dev.flashlang.spark.internal.graph.VertexRanges;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.PartitionState;
import dev.flashlang.spark.internal.task.RunVertices;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/**
 * The driver's access to one run in the cluster. Whoever uses the pipeline holds this object's
 * monitor. Spark frees what the run holds in the cluster once this object is collected.
 */
final class ClusterRun {
  final Program program;
  final PartitionedGraph graph;
  final Pipeline pipeline;
  final Replication replication;
  final RunStatus status = new RunStatus();
  private final Class<?> type;
  private volatile VertexNames names;

  /** Whether the thread that holds the monitor may be waiting for tasks. */
  private volatile boolean submitting;

  ClusterRun(Class<?> type, PartitionedGraph graph) {
    this.type = type;
    this.graph = graph;
    program = Programs.find(type);
    pipeline = new Pipeline(graph, type);
    replication = new Replication(pipeline, graph.topology(), program);
    names = pipeline.vertices().names();
  }

  VertexNames names() {
    return names;
  }

  VertexRanges ranges() {
    return pipeline.vertices().ranges();
  }

  /** Returns the program's name, with the line that has called the API. */
  String label() {
    return CallSites.ofCaller(type.getSimpleName());
  }

  String label(Stage stage) {
    return type.getSimpleName() + " at " + stage.source();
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
    synchronized (this) {
      return work.get();
    }
  }

  /** Calls something that may start jobs outside a chain. */
  <T extends @Nullable Object> T submit(Supplier<T> work) {
    return submit(label(), work);
  }

  <T extends @Nullable Object> T submit(String label, Supplier<T> work) {
    checkCaller();
    synchronized (this) {
      status.checkUsable();
      boolean wasSubmitting = submitting;
      submitting = true;
      try {
        return graph.cluster().labelled(label, work);
      } catch (Throwable e) {
        if (pipeline.isBroken()) {
          status.fail(e);
        }
        // The failed job may have skipped a publication.
        replication.reset();
        throw e;
      } finally {
        submitting = wasSubmitting;
      }
    }
  }

  /** Runs the actions that wait. */
  void flush() {
    submit(
        () -> {
          pipeline.flush();
          return null;
        });
  }

  /** Returns the answers of the partitions that own some of {@code vertices}, or else of all. */
  <T> List<T> ask(int @Nullable [] vertices, IntFunction<Action> question, Class<T> answer) {
    int[] partitions =
        vertices == null
            ? ArrayOps.range(0, ranges().partitions())
            : IntStream.of(vertices).map(ranges()::owner).distinct().toArray();
    return submit(() -> pipeline.query(partitions, question, answer));
  }

  /** Adds a vertex for each of {@code models}, which the last partition has done already. */
  void addVertices(int[] models) {
    names = names.with(models);
    BroadcastValue<int[]> origins = graph.cluster().broadcast(names.origins());
    pipeline.setVertices(
        new RunVertices(graph.directory(), origins, ranges().extended(models.length)));
    replication.reset();
  }

  void checkpointIfDue() {
    if (pipeline.isDueForCheckpoint()) {
      pipeline.checkpoint(false);
      replication.reset();
    }
  }

  /**
   * Returns the present state, with some sets and tables, in a form that outlives later supersteps.
   */
  Partitioned<PartitionState> pin(@Nullable Handle... needed) {
    try {
      return submit(
          () -> {
            pipeline.flush();
            Partitioned<PartitionState> pinned = pipeline.checkpoint(true);
            replication.reset();
            return pinned;
          });
    } finally {
      Reference.reachabilityFence(needed);
    }
  }
}
