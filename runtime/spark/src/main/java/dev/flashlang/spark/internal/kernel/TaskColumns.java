package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.replica.Replicas;
import dev.flashlang.spark.internal.task.ScratchColumns;
import dev.flashlang.spark.internal.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The columns as one kernel sees them, indexed by vertex. Those that it reads on other vertices are
 * replicas, and the rest are scratch arrays in which only the partition's range is filled in.
 */
final class TaskColumns implements AutoCloseable {
  private final Task task;
  private final Kernel kernel;
  private final @Nullable Object[] columns;
  private final @Nullable Object[] shadows;
  private final Map<Replica, Replicas.Version> replicas = new HashMap<>();
  private final List<ScratchColumns.Lease> borrowed = new ArrayList<>();

  TaskColumns(Task task, Kernel kernel) {
    this.task = task;
    this.kernel = kernel;
    columns = new Object[task.columns.length];
    shadows = new Object[task.columns.length];
  }

  /** Fetches the replicas. A fetch may fail, so it must not happen below the user's code. */
  void fetch(KernelReference call) {
    for (Replica replica : call.replicas(task.program)) {
      replicas.computeIfAbsent(replica, task::replica);
      int index = replica.index();
      if (replica.kind() == Replica.Kind.PROPERTY) {
        boolean storesInPlace =
            call.stores(task.program).contains(index) && !kernel.shadows().contains(index);
        Object shared = replica(replica);
        columns[index] = storesInPlace ? ArrayOps.slice(shared, 0, task.ranges.limit()) : shared;
      }
    }
  }

  Object replica(Replica replica) {
    return replicas.get(replica).array();
  }

  /** Sets the array of an edge property, which is indexed by slot. */
  void show(int property, Object column) {
    columns[property] = column;
  }

  Object column(int property) {
    Object column = columns[property];
    if (column == null) {
      column = open(property);
      columns[property] = column;
    }
    return column;
  }

  Object shadow(int property) {
    Object shadow = shadows[property];
    if (shadow == null) {
      shadow = scratch(property);
      shadows[property] = shadow;
    }
    return shadow;
  }

  /** Returns the array in which the kernel stores a property. */
  Object destination(int property) {
    return kernel.shadows().contains(property) ? shadow(property) : column(property);
  }

  @Override
  public void close() {
    replicas.values().forEach(Replicas.Version::release);
    for (ScratchColumns.Lease lease : borrowed) {
      if (lease.array() instanceof Object[] references) {
        Arrays.fill(references, task.first, task.end, null);
      }
      task.scope.scratch().giveBack(lease, task.partition);
    }
  }

  private Object open(int property) {
    Object own = task.columns[property];
    if (task.isOnEdges(property)) {
      return own;
    }
    // A list of another partition must be null, for the kernel to ask for it.
    return kernel.readsOther().contains(property)
        ? filled(ArrayOps.like(own, task.ranges.limit()), own)
        : scratch(property);
  }

  private Object scratch(int property) {
    Object own = task.columns[property];
    ScratchColumns.Lease lease =
        task.scope.scratch().borrow(own, task.ranges.limit(), task.partition);
    borrowed.add(lease);
    return filled(lease.array(), own);
  }

  private Object filled(Object array, Object own) {
    System.arraycopy(own, 0, array, task.first, task.end - task.first);
    return array;
  }
}
