package dev.flashlang.spark.internal.task;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import dev.flashlang.spark.internal.graph.EdgeBlock;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.graph.VertexRanges;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.replica.Replicas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A superstep at work in one partition: the state that it is making, and all that it can reach. */
public final class Task {
  public final int partition;
  public final RunScope scope;
  public final Program program;
  public final VertexRanges ranges;
  public final VertexNames names;

  /** The partition's range. */
  public final int first;

  public final int end;

  // An action replaces the arrays in these, and never writes into one.
  public final Object[] columns;
  public final @Nullable Object[] published;
  public final Map<Integer, Object> held;
  public @Nullable KernelProgress progress;

  private final SuperstepInputs inputs;
  private final List<Object> inbox;
  private final List<ShuffleRecord> records = new ArrayList<>();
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
    ranges = vertices.ranges();
    names = vertices.names();
    first = ranges.start(partition);
    end = ranges.end(partition);
    columns = last.columns().clone();
    published = last.published().clone();
    held = new HashMap<>(last.held());
    progress = last.progress();

    inbox = inputs.messages == null ? List.of() : inputs.messages.read(partition, Object.class);
    reports = new HashMap<>(last.reports());
  }

  /** Returns the state. After a failure its records tell every partition to stop. */
  PartitionState finish(@Nullable TaskFailure failure) {
    if (failure != null) {
      progress = null;
      records.clear();
      for (int other = 0; other < ranges.partitions(); other++) {
        send(other, failure);
      }
    }
    return new PartitionState(columns, published, held, progress, records, reports, failure);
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
    records.add(new ShuffleRecord(bucket, contents));
  }

  /** Returns what the last exchange brought, by sender. */
  public <T> List<T> received(Class<T> type) {
    return inbox.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public PortableSegment rows(PortableSegment.Kind kind) {
    return open(inputs.rows.get(kind));
  }

  public EdgeBlock edges() {
    return open(inputs.edges);
  }

  public long[] edgeIds() {
    return open(inputs.edgeIds);
  }

  public StaticTable vertexStatics() {
    return inputs.vertexStatics == null ? StaticTable.EMPTY : open(inputs.vertexStatics);
  }

  /** Returns a replica, which the caller must release. */
  public Replicas.Version replica(Replica replica) {
    return scope.replicas().acquire(replica, inputs.replicas.get(replica), ranges.limit());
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
  private <T> T open(@Nullable Partitioned<T> partitioned) {
    return (T)
        opened.computeIfAbsent(requireNonNull(partitioned), unused -> partitioned.get(partition));
  }
}
