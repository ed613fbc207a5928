package dev.flashlang.spark.internal.graph;

import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Letter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Static properties on their way to the owners of their vertices. */
record VertexPropertyBatch(int[] vertices, Sheet sheet) implements Serializable {
  /** Addresses each row to the owner of its vertex. */
  List<Letter> letters(Layout layout) {
    List<Letter> letters = new ArrayList<>();
    int[][] split = layout.split(vertices, vertices);
    for (int owner = 0; owner < split.length; owner++) {
      int[] rows = split[owner];
      if (rows.length > 0) {
        int[] chosen = (int[]) Lanes.gather(vertices, rows, 0);
        letters.add(new Letter(owner, new VertexPropertyBatch(chosen, sheet.select(rows))));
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
    List<VertexPropertyBatch> parts = exchange.read(partition, VertexPropertyBatch.class);
    parts.add(new VertexPropertyBatch(new int[0], schema));
    int[] vertices =
        (int[]) Lanes.concat(parts.stream().map(VertexPropertyBatch::vertices).toList());
    return Sheet.concat(parts.stream().map(VertexPropertyBatch::sheet).toList())
        .map(column -> column.place(vertices, layout.start(partition), layout.size(partition)));
  }
}
