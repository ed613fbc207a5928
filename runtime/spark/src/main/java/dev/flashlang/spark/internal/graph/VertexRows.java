package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Static properties on their way to the owners of their vertices. */
record VertexRows(int[] vertices, Sheet sheet) implements Serializable {
  /** Addresses each row to the owner of its vertex. */
  List<ShuffleRecord> letters(Layout layout) {
    List<ShuffleRecord> letters = new ArrayList<>();
    int[][] split = layout.split(vertices, vertices);
    for (int owner = 0; owner < split.length; owner++) {
      int[] rows = split[owner];
      if (rows.length > 0) {
        int[] chosen = (int[]) ArrayOps.gather(vertices, rows, 0);
        letters.add(new ShuffleRecord(owner, new VertexRows(chosen, sheet.select(rows))));
      }
    }
    return letters;
  }

  /**
   * Returns the sheet of a partition's range, with gaps where no row came.
   *
   * @param schema the columns, without rows
   */
  static Sheet receive(Exchange exchange, Layout layout, int partition, Sheet schema) {
    List<VertexRows> parts = exchange.read(partition, VertexRows.class);
    parts.add(new VertexRows(new int[0], schema));
    int[] vertices = (int[]) ArrayOps.concat(parts.stream().map(VertexRows::vertices).toList());
    return Sheet.concat(parts.stream().map(VertexRows::sheet).toList())
        .map(column -> column.place(vertices, layout.start(partition), layout.size(partition)));
  }
}
