package dev.flashlang.internal.engine.column;

import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Ascending vertices, and what some functions gave for each.
 *
 * @param columns for each function, its values by position
 */
@SuppressWarnings("ArrayRecordComponent") // tables are never compared
public record ValueTable(int[] vertices, List<Values> columns) {
  /** Returns a copy of the first {@code count} vertices of a batch, and of their values. */
  public static ValueTable ofBatch(int[] batch, int count, List<ValueType> types, Object[] arrays) {
    var columns = new Values[types.size()];
    Arrays.setAll(columns, i -> new Values(types.get(i), ArrayOps.slice(arrays[i], 0, count)));
    return new ValueTable(Arrays.copyOf(batch, count), List.of(columns));
  }

  /** Joins tables whose vertices follow each other. */
  public static ValueTable concat(List<ValueType> types, List<ValueTable> parts) {
    if (parts.size() <= 1) {
      return parts.isEmpty() ? empty(types) : parts.get(0);
    }
    List<Values> columns = new ArrayList<>();
    for (ValueType type : types) {
      int index = columns.size();
      List<Object> arrays = parts.stream().map(part -> part.column(index).array()).toList();
      columns.add(new Values(type, ArrayOps.concat(arrays)));
    }
    return new ValueTable(
        (int[]) ArrayOps.concat(parts.stream().map(ValueTable::vertices).toList()), columns);
  }

  /** Joins at least one table. */
  public static ValueTable concat(List<ValueTable> parts) {
    return concat(parts.get(0).columns.stream().map(Values::type).toList(), parts);
  }

  public Values column(int index) {
    return columns.get(index);
  }

  /** Returns the position of one of the vertices. */
  public int positionOf(int vertex) {
    return Arrays.binarySearch(vertices, vertex);
  }

  /** Returns the rows of some of the vertices, which ascend. */
  public ValueTable restrict(int[] subset) {
    return subset.length == vertices.length
        ? this
        : select(IntStream.of(subset).map(this::positionOf).toArray());
  }

  /** Returns the rows at some ascending positions. */
  public ValueTable select(int[] positions) {
    return new ValueTable(
        (int[]) ArrayOps.gather(vertices, positions, 0),
        columns.stream()
            .map(column -> new Values(column.type(), ArrayOps.gather(column.array(), positions, 0)))
            .toList());
  }

  private static ValueTable empty(List<ValueType> types) {
    return new ValueTable(
        ArrayOps.NO_VERTICES, types.stream().map(type -> Values.allocate(type, 0)).toList());
  }
}
