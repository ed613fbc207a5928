package dev.flashlang.io.internal.read.draft;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.DecimalParser;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.ReadLimits;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The labels and the properties of either the vertices or the edges. */
public final class TableDraft {
  private final ColumnDraft labels =
      new ColumnDraft(Column.Type.STRING, new DecimalParser('.', false));
  private final Map<String, ColumnDraft> byName = new LinkedHashMap<>();

  private final Map<String, InputFile> origins = new HashMap<>();

  TableDraft() {}

  /** Labels a row, unless the label is empty. */
  public void label(int row, String label) {
    if (!label.isEmpty()) {
      labels.put(row, label);
    }
  }

  /**
   * Returns the property of this name, which is made if it is new.
   *
   * @param type the declared type, or null to let the values decide
   */
  public ColumnDraft named(
      String name, Column.@Nullable Type type, DecimalParser decimals, InputFile file, long line)
      throws GraphFormatException {
    ColumnDraft property = byName.get(name);
    if (property == null) {
      if (byName.size() == ReadLimits.COLUMNS) {
        throw file.error(line, "more properties than the limit of " + ReadLimits.COLUMNS);
      }
      property = new ColumnDraft(type, decimals);
      byName.put(name, property);
      origins.put(name, file);
    } else if (property.declaredType() != type) {
      throw file.error(line, "the property " + Text.quote(name) + " had another type before");
    }
    return property;
  }

  /** Returns the property of this name in a format whose numbers have a decimal point. */
  public ColumnDraft named(String name, Column.@Nullable Type type, InputFile file, long line)
      throws GraphFormatException {
    return named(name, type, new DecimalParser('.', false), file, line);
  }

  boolean isEmpty() {
    return byName.isEmpty() && labels.isEmpty();
  }

  void settle(int rows, BiConsumer<String, Column.Type> declare) {
    byName.forEach(
        (name, property) -> {
          String doubt = property.settle(rows);
          if (doubt != null) {
            origins.get(name).notice(0, "column " + Text.quote(name) + ": " + doubt);
          }
          declare.accept(name, property.type());
        });
  }

  /** Gives a row's values to the vertex or edge that the builder was given last. */
  void copy(int row, GraphBuilder builder) {
    if (labels.get(row) instanceof String label) {
      builder.label(label);
    }
    if (byName.isEmpty()) {
      return;
    }
    for (Map.Entry<String, ColumnDraft> entry : byName.entrySet()) {
      Object value = entry.getValue().get(row);
      if (value != null) {
        builder.property(entry.getKey(), value);
      }
    }
  }
}
