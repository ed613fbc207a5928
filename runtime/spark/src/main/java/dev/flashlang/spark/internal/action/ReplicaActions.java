package dev.flashlang.spark.internal.action;

import dev.flashlang.kernel.Direction;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Patch;
import dev.flashlang.spark.internal.replica.Replica;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import java.util.stream.IntStream;

/** The actions that bring replicas up to date. */
public final class ReplicaActions {
  /** The most bytes of one update, from all partitions together, that pass through the driver. */
  private static final int SMALL_UPDATE = 1 << 20;

  private ReplicaActions() {}

  /** What a partition reports instead of the bytes of a patch. */
  public enum Declined {
    UNCHANGED,
    TOO_LARGE
  }

  /**
   * Sends the partition's entries of a replica to a bucket.
   *
   * @param whole whether to send them all, and not only those changed since the last time
   */
  public static Action publish(Replica replica, boolean whole, int bucket) {
    return task ->
        task.send(
            bucket,
            switch (replica.kind()) {
              case PROPERTY -> changes(task, replica.index(), whole);
              case SET -> membership(task, replica.index());
              case DEGREES -> degrees(task, replica.direction());
            });
  }

  /** Reports the changes of a property if they are few, which saves the next job a shuffle. */
  public static Action offer(int property, boolean whole, int ticket) {
    return task -> {
      Object before = whole ? null : task.published[property];
      Patch patch = Patch.between(before, task.columns[property], task.first);
      int most = SMALL_UPDATE / task.ranges.partitions();
      if (patch.size() == 0) {
        task.report(ticket, Declined.UNCHANGED);
      } else {
        byte[] bytes = patch.size() > most / Integer.BYTES ? null : Codec.encode(patch);
        task.report(ticket, bytes == null || bytes.length > most ? Declined.TOO_LARGE : bytes);
      }
    };
  }

  /** Notes that the driver has taken the last offer. */
  public static Action acknowledge(int property) {
    return task -> task.published[property] = task.columns[property];
  }

  private static Patch changes(Task task, int property, boolean whole) {
    Object before = whole ? null : task.published[property];
    task.published[property] = task.columns[property];
    return Patch.between(before, task.columns[property], task.first);
  }

  private static Patch membership(Task task, int set) {
    boolean[] flags = new boolean[task.end - task.first];
    boolean[] none = flags.clone();
    for (int member : task.members(set)) {
      flags[member - task.first] = true;
    }
    return Patch.between(none, flags, task.first);
  }

  private static Patch degrees(Task task, Direction direction) {
    PortableSegment rows = task.rows(new PortableSegment.Kind(direction, false));
    return new Patch(
        task.first, null, IntStream.range(rows.first(), rows.end()).map(rows::degree).toArray());
  }
}
