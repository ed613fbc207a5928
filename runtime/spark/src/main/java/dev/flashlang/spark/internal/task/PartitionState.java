package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One partition's part of a run after a superstep. Nothing in it ever changes, and states share the
 * arrays that a superstep has not written.
 *
 * @param columns by property, the values of the partition's vertices or of its slots
 * @param published by property, the values that the replicas have
 * @param held the partition's part of each set and table, by handle
 * @param progress the kernel that is under way, if any
 * @param records what the superstep has sent
 * @param reports what the supersteps of this job have to tell the driver, by ticket
 * @param failure the first exception of this job that this partition knows of
 */
public record PartitionState(
    Object[] columns,
    @Nullable Object[] published,
    Map<Integer, Object> held,
    @Nullable KernelProgress progress,
    List<ShuffleRecord> records,
    Map<Integer, Object> reports,
    @Nullable TaskFailure failure)
    implements Serializable {

  static PartitionState empty(int properties) {
    return new PartitionState(
        new Object[properties], new Object[properties], Map.of(), null, List.of(), Map.of(), null);
  }

  /** Returns what a checkpoint keeps. Replicas start afresh after one. */
  public PartitionState lasting() {
    return new PartitionState(
        columns, new Object[columns.length], held, progress, records, Map.of(), null);
  }

  /** Returns the state from which a new job starts: the driver has had the reports so far. */
  PartitionState withoutReports() {
    return new PartitionState(columns, published, held, progress, records, Map.of(), failure);
  }

  /** Returns what the driver gets. */
  public Outcome outcome() {
    return new Outcome(reports, failure);
  }

  /** Returns the partition's part of a table. */
  public ValueTable table(int handle) {
    return (ValueTable) held.get(handle);
  }

  /** Returns the partition's part of a set. */
  public int[] members(int handle) {
    return ((PackedSet) held.get(handle)).toArray();
  }

  /** What one partition tells the driver at the end of a job. */
  public record Outcome(Map<Integer, Object> reports, @Nullable TaskFailure failure)
      implements Serializable {}
}
