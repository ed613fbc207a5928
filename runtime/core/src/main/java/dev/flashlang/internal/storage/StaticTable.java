package dev.flashlang.internal.storage;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The labels and static properties of the vertices, or of the edges.
 *
 * @param labels a column of strings, if anything has a label
 * @param columns the properties by name, in the order in which they were made
 */
public record StaticTable(@Nullable Column labels, Map<String, Column> columns) {
  /** No labels and no properties. */
  public static final StaticTable EMPTY = new StaticTable(null, Map.of());

  public StaticTable {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  public boolean isEmpty() {
    return labels == null && columns.isEmpty();
  }

  /** Returns the label of a row, or the empty string. */
  public String label(int row) {
    return labels == null ? "" : Objects.requireNonNullElse(labels.getString(row), "");
  }

  public StaticTable select(int[] rows) {
    var selected = new LinkedHashMap<String, Column>();
    columns.forEach((name, column) -> selected.put(name, column.select(rows)));
    return new StaticTable(labels == null ? null : labels.select(rows), selected);
  }

  public StaticTable with(String name, Column column) {
    var extended = new LinkedHashMap<>(columns);
    extended.put(name, column);
    return new StaticTable(labels, extended);
  }

  long memoryBytes() {
    return (labels == null ? 0 : labels.memoryBytes())
        + columns.values().stream().mapToLong(Column::memoryBytes).sum();
  }
}
