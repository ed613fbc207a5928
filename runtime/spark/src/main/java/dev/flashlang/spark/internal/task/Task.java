package dev.flashlang.spark.internal.task;

import static java.util.Objects.requireNonNull;

import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Letter;
import dev.flashlang.spark.internal.cluster.Spread;
import dev.flashlang.spark.internal.graph.EdgeList;
import dev.flashlang.spark.internal.graph.Layout;
import dev.flashlang.spark.internal.graph.Neighbours;
import dev.flashlang.spark.internal.graph.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A step at work in one partition: the shard that it is making, and all that it can reach. */
public final class Task {
  final int partition;
  final Scope scope;
  final Program program;
  final Layout layout;
  final Names names;

  /** The partition's range. */
  final int first;

  final int end;

  // An action replaces the arrays in these, and never writes into one.
  final Object[] columns;
  final @Nullable Object[] published;
  final Map<Integer, Object> held;
  @Nullable Pass pass;

  private final Inputs inputs;
  private final List<Object> inbox;
  private final List<Letter> letters = new ArrayList<>();
  private final Map<Integer, Object> reports;
  private final Map<Spread<?>, Object> opened = new HashMap<>();

  Task(Step step, int partition, Shard last) {
    this.partition = partition;
    scope = step.scope().get();
    program = scope.program();
    layout = step.roster().layout();
    names = step.roster().open();
    first = layout.start(partition);
    end = layout.end(partition);
    columns = last.columns().clone();
    published = last.published().clone();
    held = new HashMap<>(last.held());
    pass = last.pass();
    inputs = step.inputs();
    inbox = inputs.mail == null ? List.of() : inputs.mail.read(partition, Object.class);
    reports = step.startsJob() ? new HashMap<>() : new HashMap<>(last.reports());
  }

  /** Returns the shard. After a failure its letters tell every partition to stop. */
  Shard finish(@Nullable Failure failure) {
    if (failure != null) {
      pass = null;
      letters.clear();
      for (int other = 0; other < layout.partitions(); other++) {
        send(other, failure);
      }
    }
    return new Shard(columns, published, held, pass, letters, reports, failure);
  }

  boolean owns(int vertex) {
    return vertex >= first && vertex < end;
  }

  Property property(int index) {
    return program.properties().get(index);
  }

  boolean isOnEdges(int property) {
    return property(property).owner() != 0;
  }

  int[] members(int handle) {
    return ((Subset) held.get(handle)).toArray();
  }

  Computed table(int handle) {
    return (Computed) held.get(handle);
  }

  /** Keeps the partition's part of a new set, and reports its size under its handle. */
  void hold(int handle, int[] members) {
    held.put(handle, Subset.of(members));
    report(handle, members.length);
  }

  void report(int ticket, Object report) {
    reports.put(ticket, report);
  }

  void send(int bucket, Object contents) {
    letters.add(new Letter(bucket, contents));
  }

  /** Returns what the last exchange brought, by sender. */
  <T> List<T> received(Class<T> type) {
    return inbox.stream().filter(type::isInstance).map(type::cast).toList();
  }

  Neighbours rows(Neighbours.Kind kind) {
    return open(inputs.rows.get(kind));
  }

  EdgeList edges() {
    return open(inputs.edges);
  }

  long[] edgeIds() {
    return open(inputs.edgeIds);
  }

  Sheet vertexSheet() {
    return inputs.sheets == null ? new Sheet(null, Map.of()) : open(inputs.sheets);
  }

  /** Returns a replica, which the caller must release. */
  Replicas.Version replica(Replica replica) {
    return scope.replicas().acquire(replica, inputs.replicas.get(replica), layout.limit());
  }

  Object decode(byte[] bytes, UnaryOperator<Object> resolve) {
    return Codec.decode(bytes, scope.get(), resolve);
  }

  /** Calls something that may run the user's code, and that asks nothing of Spark. */
  <T extends @Nullable Object> T guard(int vertex, Supplier<T> work) {
    try {
      return work.get();
    } catch (Exception | AssertionError | StackOverflowError e) {
      throw new Failure.Signal(vertex, e);
    }
  }

  @SuppressWarnings("unchecked") // each entry came from its key
  private <T> T open(@Nullable Spread<T> spread) {
    return (T) opened.computeIfAbsent(requireNonNull(spread), unused -> spread.get(partition));
  }
}
