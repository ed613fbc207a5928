package dev.flashlang.spark.internal.action;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.engine.column.StaticBinding;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.spark.internal.kernel.EdgeSlots;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import dev.flashlang.spark.internal.task.TaskFailure;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The actions that start a run, and that make and drop its sets and tables without a kernel. */
public final class SetActions {
  private SetActions() {}

  /** Binds the static properties, and gives each runtime property its starting value. */
  public static Action start() {
    return SetActions::start;
  }

  /** Makes the set of the vertices from {@code from} up to {@code to}. */
  public static Action range(int handle, int from, int to) {
    return task -> {
      int start = Math.max(from, task.first);
      task.hold(handle, ArrayOps.range(start, Math.max(start, Math.min(to, task.end))));
    };
  }

  /** Makes the set of some ascending vertices. */
  public static Action set(int handle, int[] members) {
    return task -> task.hold(handle, task.ranges.owned(members, task.partition));
  }

  /** Makes the set of the edges with some ascending ids. It needs the edge ids. */
  public static Action edgeSet(int handle, long[] ids) {
    return task ->
        task.hold(
            handle,
            EdgeSlots.owned(
                task,
                LongStream.of(ids)
                    .mapToInt(id -> Arrays.binarySearch(task.edgeIds(), id))
                    .filter(slot -> slot >= 0)
                    .toArray()));
  }

  /** Keeps a table that the driver has computed. */
  public static Action table(int handle, ValueTable table) {
    return task ->
        task.held.put(handle, table.restrict(task.ranges.owned(table.vertices(), task.partition)));
  }

  /** Makes the set of the lowest members of another, given how many for each partition. */
  public static Action prefix(int handle, int set, int[] counts) {
    return task -> task.hold(handle, Arrays.copyOf(task.members(set), counts[task.partition]));
  }

  /** Makes a set from two others. */
  public static Action combine(int handle, int left, SetAlgebra operation, int right) {
    return task -> {
      int limit = task.end;
      IndexSet combined =
          operation.apply(
              IndexSets.ofSorted(task.members(left), limit),
              IndexSets.ofSorted(task.members(right), limit),
              limit);
      task.hold(handle, combined.toArray());
    };
  }

  /** Forgets sets and tables. */
  public static Action drop(int[] handles) {
    return task -> IntStream.of(handles).forEach(task.held::remove);
  }

  private static void start(Task task) {

    for (int i = 0; i < task.columns.length; i++) {
      Property property = task.property(i);
      int length = task.isOnEdges(i) ? task.edges().size() : task.end - task.first;
      if (property.column() == null) {
        task.columns[i] = Columns.filled(property.type(), length, initialValue(task, i));
      } else {
        StaticTable statics = task.isOnEdges(i) ? task.edges().statics() : task.vertexStatics();
        task.columns[i] = bind(task, property, statics.columns(), length);
      }
    }
  }

  private static @Nullable Object initialValue(Task task, int index) {
    Program program = task.program;
    Property property = task.property(index);
    return task.guard(
        () ->
            ValueTypes.startingValue(
                property.type(),
                () -> program.getter().get(program.factory().apply(property.owner()), index)));
  }

  private static Object bind(Task task, Property property, Map<String, Column> given, int length) {
    try {
      return StaticBinding.bind(
          property, task.program.classes().get(property.owner()), given, length);
    } catch (IllegalArgumentException e) {
      throw new TaskFailure.Signal(
          -1,
          new IllegalArgumentException(
              "%s (Found in partition %d of %d.)"
                  .formatted(e.getMessage(), task.partition + 1, task.ranges.partitions())));
    }
  }
}
