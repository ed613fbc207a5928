package dev.flashlang.spark.internal.action;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.sort.Grouping;
import dev.flashlang.kernel.Frame;
import dev.flashlang.spark.internal.kernel.TaskFrame;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The three actions of {@code group}, with an exchange after each of the first two. The new
 * vertices sort after all others, so the last partition numbers them and owns them.
 */
public final class GroupActions {
  private GroupActions() {}

  /**
   * The distinct keys of one partition.
   *
   * @param lowest the lowest member with each key, and that key
   * @param properties the vertex properties of those members
   */
  private record Proposal(int sender, ValueTable lowest, Map<Integer, Object> properties)
      implements Serializable {}

  /** The new vertex for each key of a proposal. */
  private record Numbers(int[] groups) implements Serializable {}

  /** The members of one partition, and the position of each one's key in the proposal. */
  private record Waiting(int[] members, int[] keys) implements Serializable {}

  /** Sends each distinct key of a table to the last partition. */
  public static Action propose(int keys) {
    return task -> {
      ValueTable table = task.table(keys);
      Grouping grouping = number(task, table);
      ValueTable lowest = table.select(grouping.lowest());
      var properties = new HashMap<Integer, Object>();
      for (int property = 0; property < task.columns.length; property++) {
        if (!task.isOnEdges(property)) {
          Object own = task.columns[property];
          properties.put(property, ArrayOps.gather(own, lowest.vertices(), task.first));
        }
      }
      task.held.put(keys, new Waiting(table.vertices(), grouping.groups()));
      task.send(task.ranges.partitions() - 1, new Proposal(task.partition, lowest, properties));
    };
  }

  /** Makes the vertices, and reports the lowest member of each. */
  public static Action make(int ticket) {
    return task -> {
      List<Proposal> proposals = task.received(Proposal.class);
      task.report(ticket, proposals.isEmpty() ? ArrayOps.NO_VERTICES : make(task, proposals));
    };
  }

  /** Notes the new vertex of each member, for {@link Frame#groupOf}. */
  public static Action join(int keys) {
    return task -> {
      var waiting = (Waiting) task.held.remove(keys);
      int[] numbers = task.received(Numbers.class).get(0).groups();
      int[] groups = new int[task.end - task.first];
      ArrayOps.scatter(
          ArrayOps.gather(numbers, waiting.keys, 0), groups, waiting.members, task.first);
      task.held.put(TaskFrame.GROUPS, groups);
    };
  }

  /** Forgets what {@link #join} noted. */
  public static Action leave() {
    return task -> task.held.remove(TaskFrame.GROUPS);
  }

  private static int[] make(Task task, List<Proposal> proposals) {
    ValueTable all = ValueTable.concat(proposals.stream().map(Proposal::lowest).toList());
    Grouping grouping = number(task, all);
    int[] groups = grouping.groups();
    int[] models = grouping.lowest();
    for (int property : proposals.get(0).properties.keySet()) {
      Object offered =
          ArrayOps.concat(proposals.stream().map(part -> part.properties.get(property)).toList());
      task.columns[property] =
          ArrayOps.concat(List.of(task.columns[property], ArrayOps.gather(offered, models, 0)));
    }
    int from = 0;
    for (Proposal proposal : proposals) {
      int to = from + proposal.lowest.vertices().length;
      int[] numbers = Arrays.stream(groups, from, to).map(group -> task.end + group).toArray();
      task.send(proposal.sender, new Numbers(numbers));
      from = to;
    }
    return (int[]) ArrayOps.gather(all.vertices(), models, 0);
  }

  private static Grouping number(Task task, ValueTable table) {
    return task.guard(() -> Grouping.of(table.column(0), table.vertices().length));
  }
}
