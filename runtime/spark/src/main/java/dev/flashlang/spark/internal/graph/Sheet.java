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
public record Sheet(@Nullable Attribute labels, Map<String, Attribute> columns)
    implements Serializable {
  static final Sheet EMPTY = new Sheet(null, Map.of());

  /** Returns a range of a table. */
  static Sheet of(StaticTable table, int from, int to) {
    var columns = new LinkedHashMap<String, Attribute>();
    table.columns().forEach((name, column) -> columns.put(name, Attribute.of(column, from, to)));
    Column labels = table.labels();
    return new Sheet(labels == null ? null : Attribute.of(labels, from, to), columns);
  }

  /** Joins sheets that have the same columns. There is at least one. */
  static Sheet concat(List<Sheet> parts) {
    var columns = new LinkedHashMap<String, Attribute>();
    for (String name : parts.get(0).columns.keySet()) {
      columns.put(
          name, Attribute.concat(parts.stream().map(part -> part.columns.get(name)).toList()));
    }
    return new Sheet(
        parts.get(0).labels == null
            ? null
            : Attribute.concat(parts.stream().map(Sheet::labels).toList()),
        columns);
  }

  /** Returns the label of a row, or the empty string. */
  public String label(int row) {
    return labels == null || labels.gaps()[row] ? "" : ((String[]) labels.values())[row];
  }

  /** Returns the properties as the core's columns. */
  public Map<String, Column> toColumns() {
    var converted = new LinkedHashMap<String, Column>();
    columns.forEach((name, attribute) -> converted.put(name, attribute.toColumn()));
    return converted;
  }

  StaticTable toTable() {
    return new StaticTable(labels == null ? null : labels.toColumn(), toColumns());
  }

  boolean isEmpty() {
    return labels == null && columns.isEmpty();
  }

  Sheet select(int[] rows) {
    return map(attribute -> attribute.select(rows));
  }

  Sheet map(UnaryOperator<Attribute> change) {
    var changed = new LinkedHashMap<String, Attribute>();
    columns.forEach((name, attribute) -> changed.put(name, change.apply(attribute)));
    return new Sheet(labels == null ? null : change.apply(labels), changed);
  }

  /** Returns this sheet with the columns of {@code other} added or replaced. */
  Sheet with(Sheet other) {
    var joined = new LinkedHashMap<>(columns);
    joined.putAll(other.columns);
    return new Sheet(labels, joined);
  }
}
