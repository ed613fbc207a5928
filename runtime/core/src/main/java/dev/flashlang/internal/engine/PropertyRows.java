package dev.flashlang.internal.engine;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.Engine.PropertyReader;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.text.DelimitedSink;
import dev.flashlang.internal.text.SelectiveSink;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Writes a row for each vertex: its key, and then some properties. This is how most results end,
 * and it can take longer than the program. So the work is in small methods, which the JIT compiles
 * early, and a row of text needs neither an array nor boxed keys.
 */
final class PropertyRows {
  private final Engine<?, ?> engine;
  private final VertexNames names;
  private final int[] properties;
  private final ValueType[] types;

  PropertyRows(Engine<?, ?> engine, int[] properties) {
    this.engine = engine;
    this.properties = properties;
    names = engine.names();
    types = new ValueType[properties.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = engine.program().properties().get(properties[i]).type();
    }
  }

  /** Writes the rows of a page of vertices. The caller holds the sink's lock. */
  void write(int[] page, Sink sink) {
    PropertyReader reader = engine.fetch(properties, page);
    if (sink instanceof DelimitedSink text) {
      int next = 0;
      while (next < page.length) {
        Failures.checkInterrupt();
        try {
          next = addRows(page, next, reader, text);
        } finally {
          text.writeRows();
        }
      }
    } else {
      SelectiveSink selective = sink instanceof SelectiveSink some ? some : null;
      for (int next = nextWanted(page, 0, reader, selective);
          next < page.length;
          next = nextWanted(page, next + 1, reader, selective)) {
        sink.row(row(page[next], reader));
      }
    }
  }

  /** Returns the first position from {@code from} on whose row the sink may want. */
  private int nextWanted(
      int[] page, int from, PropertyReader reader, @Nullable SelectiveSink sink) {
    Failures.checkInterrupt();
    int column = sink == null ? -1 : sink.decidingColumn() - 1;
    if (column < 0
        || column >= types.length
        || types[column] == ValueType.VERTEX
        || types[column] == ValueType.OBJECT) {
      return from;
    }
    int property = properties[column];
    int next = from;
    while (next < page.length
        && reader.get(property, page[next]) instanceof Number number
        && !sink.mayKeep(number.doubleValue())) {
      next++;
    }
    return next;
  }

  private @Nullable Object[] row(int vertex, PropertyReader reader) {
    @Nullable Object[] row = new Object[1 + properties.length];
    row[0] = names.cell(vertex);
    for (int i = 0; i < properties.length; i++) {
      row[1 + i] = cell(types[i], reader.get(properties[i], vertex));
    }
    return row;
  }

  private @Nullable Object cell(ValueType type, @Nullable Object value) {
    return type == ValueType.VERTEX || type == ValueType.VERTICES ? names.cell(type, value) : value;
  }

  /** Returns where it stopped. Leaving the writing to the caller keeps it quick to compile. */
  private int addRows(int[] page, int from, PropertyReader reader, DelimitedSink text) {
    int next = from;
    while (next < page.length && !text.isFull()) {
      addRow(page[next++], reader, text);
    }
    return next;
  }

  private void addRow(int vertex, PropertyReader reader, DelimitedSink text) {
    addKey(vertex, text);
    for (int i = 0; i < properties.length; i++) {
      addProperty(types[i], reader.get(properties[i], vertex), text);
    }
    text.endRow();
  }

  private void addProperty(ValueType type, @Nullable Object value, DelimitedSink text) {
    if (type == ValueType.VERTEX && value instanceof Integer vertex) {
      addKey(vertex, text);
    } else {
      text.addCell(cell(type, value));
    }
  }

  private void addKey(int vertex, DelimitedSink text) {
    if (vertex >= 0 && names.ids().isNumeric()) {
      text.addNumber(names.id(vertex));
    } else {
      text.addCell(names.cell(vertex));
    }
  }
}
