package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Static properties on their way to the owners of their vertices. */
record VertexPropertyBatch(int[] vertices, PortableTable statics) implements Serializable {
  /** Addresses each row to the owner of its vertex. */
  List<ShuffleRecord> records(VertexRanges ranges) {
    List<ShuffleRecord> records = new ArrayList<>();
    int[][] split = ranges.split(vertices, vertices);
    for (int owner = 0; owner < split.length; owner++) {
      int[] rows = split[owner];
      if (rows.length > 0) {
        int[] chosen = (int[]) ArrayOps.gather(vertices, rows, 0);
        records.add(
            new ShuffleRecord(owner, new VertexPropertyBatch(chosen, statics.select(rows))));
      }
    }
    return records;
  }

  /**
   * Returns the table of a partition's range, with gaps where no row came.
   *
   * @param schema the columns, without rows
   */
  static PortableTable receive(
      Exchange exchange, VertexRanges ranges, int partition, PortableTable schema) {
    List<VertexPropertyBatch> parts = exchange.read(partition, VertexPropertyBatch.class);
    parts.add(new VertexPropertyBatch(new int[0], schema));
    int[] vertices =
        (int[]) ArrayOps.concat(parts.stream().map(VertexPropertyBatch::vertices).toList());
    return PortableTable.concat(parts.stream().map(VertexPropertyBatch::statics).toList())
        .map(column -> column.place(vertices, ranges.start(partition), ranges.size(partition)));
  }
}
