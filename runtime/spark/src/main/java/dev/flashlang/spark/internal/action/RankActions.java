package dev.flashlang.spark.internal.action;

import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.sort.Ordering;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the first vertices of an ordered set. Each partition nominates its own first ones. A few
 * are merged on the driver, and many in partition 0, which tells the owners their ranks.
 *
 * @param keys the handle of the table of sort keys
 * @param count how many are wanted
 */
public record RankActions(int set, int keys, boolean[] descending, int count)
    implements Serializable {
  /** Reports the nominees and their keys. */
  public Action report(int ticket) {
    return task -> task.report(ticket, nominees(task));
  }

  /** Sends the nominees and their keys to partition 0. */
  public Action nominate() {
    return task -> task.send(0, nominees(task));
  }

  /** Sends the ranks to the owners. */
  public Action rank() {
    return task -> {
      if (task.partition != 0) {
        return;
      }
      int[] sequence = task.guard(() -> merge(task.received(ValueTable.class)));
      int[] vertices = IntStream.of(sequence).sorted().toArray();
      long[] ranks = new long[vertices.length];
      for (int rank = 0; rank < sequence.length; rank++) {
        ranks[Arrays.binarySearch(vertices, sequence[rank])] = rank;
      }
      var table = new ValueTable(vertices, List.of(new Values(ValueType.INT, ranks)));
      for (int owner = 0; owner < task.ranges.partitions(); owner++) {
        task.send(owner, table.restrict(task.ranges.owned(vertices, owner)));
      }
    };
  }

  /** Keeps the set of the winners, and the table of their ranks from 0. */
  public static Action keep(int winners, int ranks) {
    return task -> {
      ValueTable own = task.received(ValueTable.class).get(0);
      task.hold(winners, own.vertices());
      task.held.put(ranks, own);
    };
  }

  /** Returns the winners in order, given the nominees of each partition. */
  public int[] merge(List<ValueTable> nominees) {
    ValueTable all = ValueTable.concat(nominees);
    return Ordering.first(all, descending, all.vertices(), count);
  }

  private ValueTable nominees(Task task) {
    ValueTable table = task.table(keys);
    int[] members = task.members(set);
    if (members.length <= count) {
      return table.restrict(members);
    }
    int[] first = task.guard(() -> Ordering.first(table, descending, members, count));
    Arrays.sort(first);
    return table.restrict(first);
  }
}
