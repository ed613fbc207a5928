package dev.flashlang.spark.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.spark.internal.action.SetActions;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.cluster.TaskInput;
import dev.flashlang.spark.internal.graph.PartitionedEdges;
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import dev.flashlang.spark.internal.kernel.CapturedValues;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.PartitionState;
import dev.flashlang.spark.internal.task.RunScope;
import dev.flashlang.spark.internal.task.RunVertices;
import dev.flashlang.spark.internal.task.Superstep;
import dev.flashlang.spark.internal.task.SuperstepInputs;
import dev.flashlang.spark.internal.task.TaskFailure;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The supersteps of one run. Actions gather in an open superstep, which {@link #exchange} or {@link
 * #flush} closes. Only a flush starts a job; it runs all the supersteps since the last one.
 */
final class Pipeline {
  /** Each task carries the supersteps since the last checkpoint, and a recovery repeats them. */
  private static final int SUPERSTEPS_BETWEEN_CHECKPOINTS = 24;

  /** Anything longer is broadcast, so that it does not travel with each later task. */
  private static final int MOST_INLINE_BYTES = 1 << 14;

  private final Cluster cluster;
  private final PartitionedEdges topology;
  private final BroadcastValue<RunScope> scope;
  private final int partitions;
  private final Map<Integer, Reply> awaited = new HashMap<>();
  private final ReferenceQueue<Handle> forgotten = new ReferenceQueue<>();
  private final Map<Reference<Handle>, Integer> handles = new HashMap<>();

  /** What a recovery would need until the next checkpoint. */
  private final List<TaskInput> history = new ArrayList<>();

  /** The states that are cached. */
  private final List<Partitioned<PartitionState>> cached = new ArrayList<>();

  private final List<Action> actions = new ArrayList<>();
  private SuperstepInputs inputs = new SuperstepInputs();
  private RunVertices runVertices;
  private @Nullable Partitioned<PartitionState> head;
  private boolean headIsReported = true;
  private boolean isBroken;
  private long supersteps;
  private long superstepsAtCheckpoint;
  private int tickets = CapturedValues.ALL;

  Pipeline(PartitionedGraph graph, Class<?> type) {
    topology = graph.topology();
    scope = graph.cluster().broadcast(new RunScope(type));
    cluster = graph.cluster().withClasses(scope);
    partitions = graph.ranges().partitions();
    runVertices = new RunVertices(graph.directory(), null, graph.ranges());
  }

  RunVertices vertices() {
    return runVertices;
  }

  /** Sets the vertices of the later supersteps. */
  void setVertices(RunVertices next) {
    runVertices = next;
  }

  /** Returns what the open superstep reads. */
  SuperstepInputs inputs() {
    return inputs;
  }

  /** Returns whether a job has ended without its reports, so that the state is unknown. */
  boolean isBroken() {
    return isBroken;
  }

  void add(Action action) {
    actions.add(action);
  }

  /** Returns a new ticket, with the place where its reports arrive. */
  Reply expect() {
    var reply = new Reply(tickets, partitions);
    tickets = Math.incrementExact(tickets);
    awaited.put(reply.ticket, reply);
    return reply;
  }

  /** Returns a new handle for a set or a table. */
  Handle allocate() {
    var handle = new Handle(expect());
    handles.put(new WeakReference<>(handle, forgotten), handle.id);
    return handle;
  }

  /** Drops what nobody can name any more. Only between operators, which name things by number. */
  void dropForgotten() {
    IntStream.Builder ids = IntStream.builder();
    for (Reference<?> next = forgotten.poll(); next != null; next = forgotten.poll()) {
      ids.add(handles.remove(next));
    }
    drop(ids.build().toArray());
  }

  void drop(int... ids) {
    if (ids.length > 0) {
      IntStream.of(ids).forEach(awaited::remove);
      add(SetActions.drop(ids));
    }
  }

  /** Closes the open superstep, and shuffles the last superstep's records to the next. */
  Exchange exchange(int extraBuckets) {
    close();
    Partitioned<PartitionState> sender = requireNonNull(head);
    Exchange exchange =
        cluster.exchange(
            partitions,
            partitions + extraBuckets,
            beside(sender),
            partition -> sender.get(partition).records().iterator());
    history.add(exchange);
    inputs.addMessages(exchange);
    return exchange;
  }

  /** Runs the supersteps that have not run, and throws the first exception of the user's code. */
  void flush() {
    close();
    if (headIsReported) {
      return;
    }
    Partitioned<PartitionState> last = requireNonNull(head);
    isBroken = true;
    int[] all = ArrayOps.range(0, partitions);
    List<PartitionState.Outcome> outcomes =
        run(all, beside(last), partition -> last.get(partition).outcome());
    isBroken = false;
    headIsReported = true;
    cached.stream().filter(states -> states != last).forEach(Partitioned::release);
    cached.retainAll(List.of(last));
    accept(all, outcomes);
  }

  /**
   * Runs an action that only reports, and leaves no trace in the lineage. The actions that wait in
   * the open superstep run before it, and stay there.
   */
  <T> List<T> query(int[] chosen, IntFunction<Action> question, Class<T> type) {
    Reply reply = expect();
    try {
      Superstep superstep =
          superstep(Stream.concat(actions.stream(), Stream.of(question.apply(reply.ticket))));
      accept(
          chosen,
          run(
              chosen,
              inputs.sources(topology, head),
              partition -> superstep.run(partition).outcome()));
      return reply.parts(type);
    } finally {
      awaited.remove(reply.ticket);
    }
  }

  /** Returns what gives the tasks the bytes of {@code value}. */
  PartitionWork<byte[]> carry(Object value) {
    byte[] bytes = Codec.encode(value);
    BroadcastValue<byte[]> shared =
        bytes.length > MOST_INLINE_BYTES ? cluster.broadcast(bytes) : null;
    return shared == null ? partition -> bytes : partition -> shared.get();
  }

  boolean isDueForCheckpoint() {
    return headIsReported && supersteps - superstepsAtCheckpoint >= SUPERSTEPS_BETWEEN_CHECKPOINTS;
  }

  /**
   * Stores the state after the last job, and frees all that led to it, publications included.
   *
   * @param isPinned whether others will read it, so that it stays until they are all forgotten
   */
  Partitioned<PartitionState> checkpoint(boolean isPinned) {
    Partitioned<PartitionState> last = requireNonNull(head);
    Partitioned<PartitionState> stored =
        cluster.checkpoint(partitions, beside(last), partition -> last.get(partition).lasting());
    cached.forEach(Partitioned::release);
    cached.clear();
    history.forEach(TaskInput::release);
    history.clear();
    if (!isPinned) {
      history.add(stored);
    }
    head = stored;
    superstepsAtCheckpoint = supersteps;
    return stored;
  }

  private void close() {
    if (!actions.isEmpty()) {
      head =
          cluster.partitioned(
              partitions, inputs.sources(topology, head), superstep(actions.stream()));
      cached.add(head);
      headIsReported = false;
      supersteps++;
      actions.clear();
      inputs = new SuperstepInputs();
    }
  }

  private Superstep superstep(Stream<Action> list) {
    PartitionWork<byte[]> encoded = carry(list.toArray(Action[]::new));
    return new Superstep(supersteps, headIsReported, scope, runVertices, head, inputs, encoded);
  }

  /**
   * Returns the inputs of a task that reads {@code states}. A checkpoint lies on two executors, so
   * the edges come first and send the task to the one that holds the partition.
   */
  private List<TaskInput> beside(Partitioned<PartitionState> states) {
    return cached.contains(states) ? List.of(states) : List.of(topology.edges(), states);
  }

  private List<PartitionState.Outcome> run(
      int[] chosen, List<TaskInput> sources, PartitionWork<PartitionState.Outcome> work) {
    return cluster.collect(partitions, IntStream.of(chosen), sources, work);
  }

  private void accept(int[] chosen, List<PartitionState.Outcome> outcomes) {
    for (int i = 0; i < chosen.length; i++) {
      for (Map.Entry<Integer, Object> report : outcomes.get(i).reports().entrySet()) {
        Reply reply = awaited.get(report.getKey());
        if (reply != null) {
          reply.accept(chosen[i], report.getValue());
          if (reply.isComplete()) {
            awaited.remove(reply.ticket);
          }
        }
      }
    }
    Optional<TaskFailure> failure =
        outcomes.stream()
            .map(PartitionState.Outcome::failure)
            .filter(Objects::nonNull)
            .min(TaskFailure.EARLIEST);
    if (failure.isPresent()) {
      throw rethrow(failure.get());
    }
  }

  private RuntimeException rethrow(TaskFailure failure) {
    var thrown =
        (Throwable) Codec.decode(failure.thrown(), scope.get().get(), UnaryOperator.identity());
    // A refusal is about the program, and not about one vertex.
    return failure.vertex() < 0 || thrown instanceof Refusal
        ? Failures.unchanged(thrown)
        : Failures.at(runVertices.names().key(failure.vertex()), thrown);
  }
}
