package dev.flashlang.spark.internal.action;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.spark.internal.graph.EdgeBlock;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The actions that report part of the state to the driver, and change nothing. */
public final class FetchActions {
  /** The most entries, beyond those of one vertex, that come with a vertex's edges. */
  private static final int ENTRIES_OF_A_PAGE = 1 << 16;

  private FetchActions() {}

  /**
   * The edges of some consecutive vertices.
   *
   * @param ids the id of each entry, if asked for
   */
  public record RowPage(PortableSegment rows, long @Nullable [] ids) implements Serializable {}

  /**
   * Some edges, by id.
   *
   * @param edges their ends, weights and labels
   * @param values their properties, by property
   */
  public record FetchedEdges(long[] ids, EdgeBlock edges, Map<Integer, Object> values)
      implements Serializable {}

  /** Reports the members of a set. */
  public static Action members(int ticket, int set) {
    return task -> task.report(ticket, task.members(set));
  }

  /** Reports a table's rows for some ascending vertices, or with {@code null} for all. */
  public static Action table(int ticket, int table, int @Nullable [] vertices) {
    return task -> {
      ValueTable own = task.table(table);
      task.report(
          ticket,
          vertices == null ? own : own.restrict(task.ranges.owned(vertices, task.partition)));
    };
  }

  /** Reports an array for each of some properties, with the values of some ascending vertices. */
  public static Action properties(int ticket, int[] properties, int[] vertices) {
    return task -> {
      int[] own = task.ranges.owned(vertices, task.partition);
      task.report(
          ticket,
          IntStream.of(properties)
              .mapToObj(property -> ArrayOps.gather(task.columns[property], own, task.first))
              .toArray());
    };
  }

  /** Reports a {@link RowPage} that starts at a vertex. Only for its owner. */
  public static Action rows(int ticket, PortableSegment.Kind kind, int vertex) {
    return task -> {
      PortableSegment all = task.rows(kind);
      int end = vertex + 1;
      long size = 0;
      while (end < all.end() && size + all.degree(end) < ENTRIES_OF_A_PAGE) {
        size += all.degree(end++) + 1L;
      }
      PortableSegment rows = all.slice(vertex, end);
      int[] slots = rows.slots();
      long[] ids = slots == null ? null : (long[]) ArrayOps.gather(task.edgeIds(), slots, 0);
      task.report(ticket, new RowPage(rows, ids));
    };
  }

  /** Reports the {@link FetchedEdges} of a range of a partition's part of a set of edges. */
  public static Action edgesOf(int ticket, int set, int from, int to) {
    return task -> task.report(ticket, page(task, Arrays.copyOfRange(task.members(set), from, to)));
  }

  /**
   * Reports the {@link FetchedEdges} of {@code count} edges from an id on. Only for their owner.
   */
  public static Action edgesFrom(int ticket, long id, int count) {
    return task -> {
      int slot = Arrays.binarySearch(task.edgeIds(), id);
      task.report(ticket, page(task, ArrayOps.range(slot, slot + count)));
    };
  }

  private static FetchedEdges page(Task task, int[] slots) {
    var values = new HashMap<Integer, Object>();
    for (int property = 0; property < task.columns.length; property++) {
      if (task.isOnEdges(property)) {
        values.put(property, ArrayOps.gather(task.columns[property], slots, 0));
      }
    }
    return new FetchedEdges(
        (long[]) ArrayOps.gather(task.edgeIds(), slots, 0), task.edges().labelled(slots), values);
  }
}
