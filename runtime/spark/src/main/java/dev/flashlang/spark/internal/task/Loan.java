package dev.flashlang.spark.internal.task;

import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Slices;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.replica.Replica;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The list or the edges of one vertex, lent to another partition.
 *
 * @param key what was asked for: the vertex in the lower half, and in the upper half the property
 *     of a list or the complement of a direction's ordinal
 * @param list a stored list, which may be {@code null}
 * @param row the edges in one direction
 * @param details what a kernel that uses edge ids may read of those edges
 */
public record Loan(
    long key, int @Nullable [] list, @Nullable PortableSegment row, @Nullable Details details)
    implements Serializable {

  /** About what the objects around the entries take. */
  public static final int OVERHEAD = 128;

  /**
   * The id, label and properties of each entry.
   *
   * @param values by property
   */
  public record Details(long[] ids, String[] labels, Map<Integer, Object> values)
      implements Serializable {}

  /** Asks an owner for loans, the most urgent first. */
  public record Request(int asker, long[] keys) implements Serializable {}

  /** An owner's answer to as much of a request as fits. */
  public record Answer(List<Loan> loans) implements Serializable {}

  public static long listKey(int property, int vertex) {
    return ((long) property << 32) | vertex;
  }

  public static long rowKey(Direction direction, int vertex) {
    return listKey(~Replica.degrees(direction).index(), vertex);
  }

  public static int vertexOf(long key) {
    return (int) key;
  }

  /** Returns about how much heap it takes. */
  public long bytes() {
    if (row == null) {
      return OVERHEAD + (long) Integer.BYTES * Slices.length(list);
    }
    long entry = (long) Integer.BYTES + (row.weights() == null ? 0 : Double.BYTES);
    long detail = details == null ? 0 : OVERHEAD + (long) Long.BYTES * details.values.size();
    return 2L * OVERHEAD + (entry + detail) * row.targets().length;
  }
}
