package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.StaticTable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/**
 * The columns that all parts of a {@link StaticTable} have, with which parts are made and joined.
 *
 * @param types by name, in the order of the columns
 */
record TableSchema(boolean hasLabels, Map<String, Column.Type> types) implements Serializable {
  static TableSchema of(StaticTable table) {
    var types = new LinkedHashMap<String, Column.Type>();
    table.columns().forEach((name, column) -> types.put(name, column.type()));
    return new TableSchema(table.labels() != null, types);
  }

  /** Returns some rows of a table without the strings of its other rows, so that it can be sent. */
  static StaticTable extract(StaticTable table, int[] rows) {
    return of(table).join(List.of(table.select(rows)), rows.length, row -> row);
  }

  /** Makes a table. {@code fill} gets each column with its position, the labels first. */
  StaticTable build(int length, ObjIntConsumer<ColumnBuilder> fill) {
    Column labels = hasLabels ? column(Column.Type.STRING, 0, length, fill) : null;
    var columns = new LinkedHashMap<String, Column>();
    types.forEach(
        (name, type) ->
            columns.put(name, column(type, columns.size() + (hasLabels ? 1 : 0), length, fill)));
    return new StaticTable(labels, columns);
  }

  /** Makes a table of all the rows of {@code parts}. The n-th of them goes to {@code rowOf(n)}. */
  StaticTable join(List<StaticTable> parts, int length, IntUnaryOperator rowOf) {
    List<String> names = List.copyOf(types.keySet());
    return build(
        length,
        (joined, position) -> {
          int property = position - (hasLabels ? 1 : 0);
          int count = 0;
          for (StaticTable part : parts) {
            Column column = property < 0 ? part.labels() : part.columns().get(names.get(property));
            for (int row = 0; row < column.size(); row++) {
              joined.set(rowOf.applyAsInt(count++), column.get(row));
            }
          }
        });
  }

  private static Column column(
      Column.Type type, int position, int length, ObjIntConsumer<ColumnBuilder> fill) {
    var column = new ColumnBuilder("column " + position);
    column.declare(type);
    fill.accept(column, position);
    return column.build(length);
  }
}
