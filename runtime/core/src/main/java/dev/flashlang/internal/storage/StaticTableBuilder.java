package dev.flashlang.internal.storage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Collects the labels and properties of the vertices, or of the edges. */
final class StaticTableBuilder {
  private final Map<String, ColumnBuilder> columns = new LinkedHashMap<>();
  private final ColumnBuilder labels = new ColumnBuilder("label");
  private boolean labelled;

  void label(int key, String label) {
    labelled |= !label.isEmpty();
    if (labelled) {
      labels.set(key, label.isEmpty() ? null : label);
    }
  }

  ColumnBuilder column(String name) {
    return columns.computeIfAbsent(name, ColumnBuilder::new);
  }

  /** Returns a table of {@code size} rows, given the row of each key. */
  StaticTable build(int size, IntUnaryOperator rowOfKey) {
    var built = new LinkedHashMap<String, Column>();
    columns.forEach((name, column) -> built.put(name, column.build(size, rowOfKey)));
    return new StaticTable(labelled ? labels.build(size, rowOfKey) : null, built);
  }

  boolean isEmpty() {
    return !labelled && columns.isEmpty();
  }

  long memoryBytes() {
    return labels.memoryBytes()
        + columns.values().stream().mapToLong(ColumnBuilder::memoryBytes).sum();
  }
}
