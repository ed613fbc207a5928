package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.Column;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A static property of some rows, in a form that can be cut up, sent and joined.
 *
 * @param values an array of the type's {@link Column.Type#javaType}
 */
public record PortableColumn(Column.Type type, Object values, boolean[] gaps)
    implements Serializable {
  /** Returns {@code length} gaps. */
  static PortableColumn blank(Column.Type type, int length) {
    Object values = Array.newInstance(type.javaType(), length);
    boolean[] gaps = new boolean[length];
    Arrays.fill(gaps, true);
    return new PortableColumn(type, values, gaps);
  }

  /** Returns a range of a column. */
  static PortableColumn of(Column column, int from, int to) {
    PortableColumn portable = blank(column.type(), to - from);
    for (int row = from; row < to; row++) {
      portable.set(row - from, column.get(row));
    }
    return portable;
  }

  static PortableColumn concat(List<PortableColumn> parts) {
    return new PortableColumn(
        parts.get(0).type,
        ArrayOps.concat(parts.stream().map(PortableColumn::values).toList()),
        (boolean[]) ArrayOps.concat(parts.stream().map(PortableColumn::gaps).toList()));
  }

  /** Fills in a row of a column that nobody else has seen yet. */
  void set(int row, @Nullable Object value) {
    gaps[row] = value == null;
    if (value != null) {
      Array.set(values, row, value);
    }
  }

  @Nullable Object get(int row) {
    return gaps[row] ? null : Array.get(values, row);
  }

  PortableColumn select(int[] rows) {
    return new PortableColumn(
        type, ArrayOps.gather(values, rows, 0), (boolean[]) ArrayOps.gather(gaps, rows, 0));
  }

  /** Returns {@code length} rows, with these values at {@code rows} minus {@code offset}. */
  PortableColumn place(int[] rows, int offset, int length) {
    PortableColumn placed = blank(type, length);
    ArrayOps.scatter(values, placed.values, rows, offset);
    ArrayOps.scatter(gaps, placed.gaps, rows, offset);
    return placed;
  }

  Column toColumn() {
    var missing = new BitSet();
    IntStream.range(0, gaps.length).filter(row -> gaps[row]).forEach(missing::set);
    return switch (type) {
      case BOOLEAN, INT, LONG, FLOAT, DOUBLE -> new Column(type, values, missing, List.of());
      case STRING -> withDictionary((String[]) values, missing);
    };
  }

  private Column withDictionary(String[] strings, BitSet missing) {
    var dictionary = new LinkedHashMap<String, Integer>();
    int[] codes = new int[strings.length];
    Arrays.setAll(
        codes,
        row -> gaps[row] ? -1 : dictionary.computeIfAbsent(strings[row], s -> dictionary.size()));
    return new Column(type, codes, missing, List.copyOf(dictionary.keySet()));
  }
}
