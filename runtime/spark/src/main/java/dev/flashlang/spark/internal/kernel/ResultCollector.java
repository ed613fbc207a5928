package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import java.util.List;

/** Gathers the vertices that a kernel keeps and their values, batch by batch. */
final class ResultCollector {
  private final List<ValueType> types;
  private final Object[] batchValues;
  private final Object[] values;
  private int[] vertices = {};
  private int size;

  ResultCollector(List<ValueType> types, int batch) {
    this.types = types;
    batchValues = Values.arraysFor(types, batch);
    values = Values.arraysFor(types, 0);
  }

  /** Returns the arrays that the kernel fills. */
  Object[] batchValues() {
    return batchValues;
  }

  void add(int[] batch, int kept) {
    if (size + kept > vertices.length) {
      int length = Math.max(size + kept, 2 * size);
      vertices = Arrays.copyOf(vertices, length);
      Arrays.setAll(values, i -> ArrayOps.slice(values[i], 0, length));
    }
    System.arraycopy(batch, 0, vertices, size, kept);
    for (int i = 0; i < values.length; i++) {
      System.arraycopy(batchValues[i], 0, values[i], size, kept);
    }
    size += kept;
  }

  ValueTable table() {
    return ValueTable.ofBatch(vertices, size, types, values);
  }
}
