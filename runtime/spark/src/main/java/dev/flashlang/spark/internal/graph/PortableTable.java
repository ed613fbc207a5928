package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.StaticTable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The labels and the static properties of some vertices, or of some edges. */
public record PortableTable(@Nullable PortableColumn labels, Map<String, PortableColumn> columns)
    implements Serializable {
  static final PortableTable EMPTY = new PortableTable(null, Map.of());

  /** Returns a range of a table. */
  static PortableTable of(StaticTable table, int from, int to) {
    var columns = new LinkedHashMap<String, PortableColumn>();
    table
        .columns()
        .forEach((name, column) -> columns.put(name, PortableColumn.of(column, from, to)));
    Column labels = table.labels();
    return new PortableTable(labels == null ? null : PortableColumn.of(labels, from, to), columns);
  }

  /** Joins tables that have the same columns. There is at least one. */
  static PortableTable concat(List<PortableTable> parts) {
    var columns = new LinkedHashMap<String, PortableColumn>();
    for (String name : parts.get(0).columns.keySet()) {
      columns.put(
          name, PortableColumn.concat(parts.stream().map(part -> part.columns.get(name)).toList()));
    }
    return new PortableTable(
        parts.get(0).labels == null
            ? null
            : PortableColumn.concat(parts.stream().map(PortableTable::labels).toList()),
        columns);
  }

  /** Returns the label of a row, or the empty string. */
  public String label(int row) {
    return labels == null || labels.gaps()[row] ? "" : ((String[]) labels.values())[row];
  }

  /** Returns the properties as the core's columns. */
  public Map<String, Column> toColumns() {
    var converted = new LinkedHashMap<String, Column>();
    columns.forEach((name, portable) -> converted.put(name, portable.toColumn()));
    return converted;
  }

  StaticTable toTable() {
    return new StaticTable(labels == null ? null : labels.toColumn(), toColumns());
  }

  boolean isEmpty() {
    return labels == null && columns.isEmpty();
  }

  PortableTable select(int[] rows) {
    return map(portable -> portable.select(rows));
  }

  PortableTable map(UnaryOperator<PortableColumn> change) {
    var changed = new LinkedHashMap<String, PortableColumn>();
    columns.forEach((name, portable) -> changed.put(name, change.apply(portable)));
    return new PortableTable(labels == null ? null : change.apply(labels), changed);
  }

  /** Returns this table with the columns of {@code other} added or replaced. */
  PortableTable with(PortableTable other) {
    var joined = new LinkedHashMap<>(columns);
    joined.putAll(other.columns);
    return new PortableTable(labels, joined);
  }
}
