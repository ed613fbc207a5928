package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The labels and properties of the vertices or the edges, as one format names them.
 *
 * @param labelName what the format calls the labels
 * @param allowed whether the format can call a property by its name
 */
record WrittenColumns(String labelName, Predicate<String> allowed) {
  /** Returns the columns to write, by name. */
  Map<String, Column> of(StaticTable table) {
    var written = new LinkedHashMap<String, Column>();
    if (table.labels() != null) {
      written.put(labelName, table.labels());
    }
    table.columns().entrySet().stream()
        .filter(column -> fits(column.getKey(), table))
        .forEach(column -> written.put(column.getKey(), column.getValue()));
    return written;
  }

  void check(String owner, StaticTable table, LossReport losses) {
    losses.properties(
        owner, table.columns().keySet().stream().filter(name -> !fits(name, table)).toList());
    for (String name : table.columns().keySet()) {
      boolean label = name.equalsIgnoreCase("label") || name.equalsIgnoreCase(labelName);
      boolean weight = owner.equals("edge") && name.equalsIgnoreCase("weight");
      if (fits(name, table) && (weight || (label && table.labels() == null))) {
        losses.add(
            "the difference between the "
                + owner
                + " property "
                + Text.quote(name)
                + " and a "
                + (weight ? "weight" : "label"));
      }
    }
  }

  private boolean fits(String name, StaticTable table) {
    return !name.isBlank()
        && allowed.test(name)
        && (table.labels() == null || !name.equalsIgnoreCase(labelName));
  }
}
