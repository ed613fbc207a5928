package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Static properties on their way to the owners of their vertices. */
public record VertexPropertyBatch(int[] vertices, StaticTable statics) implements Serializable {
  /** Returns the type of a property, unless there is no row to show it. */
  Optional<Column.Type> typeOf(String name) {
    return vertices.length == 0
        ? Optional.empty()
        : Optional.of(statics.columns().get(name).type());
  }

  /** Addresses each row to the owner of its vertex. */
  List<ShuffleRecord> records(VertexRanges ranges) {
    List<ShuffleRecord> records = new ArrayList<>();
    int[][] split = ranges.split(vertices, vertices);
    for (int owner = 0; owner < split.length; owner++) {
      int[] rows = split[owner];
      if (rows.length > 0) {
        int[] chosen = (int[]) ArrayOps.gather(vertices, rows, 0);
        records.add(
            new ShuffleRecord(
                owner, new VertexPropertyBatch(chosen, TableSchema.extract(statics, rows))));
      }
    }
    return records;
  }

  /** Returns the table of a partition's range, with gaps where no row came. */
  static StaticTable receive(
      Exchange exchange, VertexRanges ranges, int partition, TableSchema schema) {
    List<VertexPropertyBatch> parts = exchange.read(partition, VertexPropertyBatch.class);
    int[] vertices = parts.stream().flatMapToInt(part -> IntStream.of(part.vertices)).toArray();
    return schema.join(
        parts.stream().map(VertexPropertyBatch::statics).toList(),
        ranges.size(partition),
        row -> vertices[row] - ranges.start(partition));
  }
}
