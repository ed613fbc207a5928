package dev.flashlang.spark.internal.task;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import dev.flashlang.spark.internal.graph.EdgeList;
import dev.flashlang.spark.internal.graph.Layout;
import dev.flashlang.spark.internal.graph.Neighbours;
import dev.flashlang.spark.internal.graph.Sheet;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.replica.Replicas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A step at work in one partition: the shard that it is making, and all that it can reach. */
public final class Task {
  public final int partition;
  public final RunScope scope;
  public final Program program;
  public final Layout layout;
  public final VertexNames names;

  /** The partition's range. */
  public final int first;

  public final int end;

  // An action replaces the arrays in these, and never writes into one.
  public final Object[] columns;
  public final @Nullable Object[] published;
  public final Map<Integer, Object> held;
  public @Nullable KernelProgress pass;

  private final SuperstepInputs inputs;
  private final List<Object> inbox;
  private final List<ShuffleRecord> letters = new ArrayList<>();
  private final Map<Integer, Object> reports;
  private final Map<Partitioned<?>, Object> opened = new HashMap<>();

  Task(
      int partition,
      RunScope scope,
      RunVertices vertices,
      SuperstepInputs inputs,
      PartitionState last) {
    this.partition = partition;
    this.scope = scope;
    this.inputs = inputs;
    program = scope.program();
    layout = vertices.layout();
    names = vertices.names();
    first = layout.start(partition);
    end = layout.end(partition);
    columns = last.columns().clone();
    published = last.published().clone();
    held = new HashMap<>(last.held());
    pass = last.pass();

    inbox = inputs.messages == null ? List.of() : inputs.messages.read(partition, Object.class);
    reports = new HashMap<>(last.reports());
  }

  /** Returns the shard. After a failure its letters tell every partition to stop. */
  PartitionState finish(@Nullable TaskFailure failure) {
    if (failure != null) {
      pass = null;
      letters.clear();
      for (int other = 0; other < layout.partitions(); other++) {
        send(other, failure);
      }
    }
    return new PartitionState(columns, published, held, pass, letters, reports, failure);
  }

  public boolean owns(int vertex) {
    return vertex >= first && vertex < end;
  }

  public Property property(int index) {
    return program.properties().get(index);
  }

  public boolean isOnEdges(int property) {
    return property(property).owner() != 0;
  }

  public int[] members(int handle) {
    return ((PackedSet) held.get(handle)).toArray();
  }

  public ValueTable table(int handle) {
    return (ValueTable) held.get(handle);
  }

  /** Keeps the partition's part of a new set, and reports its size under its handle. */
  public void hold(int handle, int[] members) {
    held.put(handle, PackedSet.of(members));
    report(handle, members.length);
  }

  public void report(int ticket, Object report) {
    reports.put(ticket, report);
  }

  public void send(int bucket, Object contents) {
    letters.add(new ShuffleRecord(bucket, contents));
  }

  /** Returns what the last exchange brought, by sender. */
  public <T> List<T> received(Class<T> type) {
    return inbox.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public Neighbours rows(Neighbours.Kind kind) {
    return open(inputs.rows.get(kind));
  }

  public EdgeList edges() {
    return open(inputs.edges);
  }

  public long[] edgeIds() {
    return open(inputs.edgeIds);
  }

  public Sheet vertexSheet() {
    return inputs.sheets == null ? new Sheet(null, Map.of()) : open(inputs.sheets);
  }

  /** Returns a replica, which the caller must release. */
  public Replicas.Version replica(Replica replica) {
    return scope.replicas().acquire(replica, inputs.replicas.get(replica), layout.limit());
  }

  public Object decode(byte[] bytes, UnaryOperator<Object> resolve) {
    return Codec.decode(bytes, scope.get(), resolve);
  }

  /** Calls something that may run the user's code, and that asks nothing of Spark. */
  public <T extends @Nullable Object> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (Exception | AssertionError | StackOverflowError e) {
      throw new TaskFailure.Signal(-1, e);
    }
  }

  @SuppressWarnings("unchecked") // each entry came from its key
  private <T> T open(@Nullable Partitioned<T> spread) {
    return (T) opened.computeIfAbsent(requireNonNull(spread), unused -> spread.get(partition));
  }
}
