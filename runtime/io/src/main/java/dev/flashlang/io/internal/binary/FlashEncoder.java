package dev.flashlang.io.internal.binary;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.io.IOException;
import java.util.Map;

/** Writes the body of a file, as {@link FlashDecoder} reads it. */
final class FlashEncoder {
  private final BlockOutput out;

  private FlashEncoder(BlockOutput out) {
    this.out = out;
  }

  /** Writes a body and returns its length. */
  static long encode(GraphData graph, BlockOutput out) throws IOException {
    var encoder = new FlashEncoder(out);
    encoder.rows(graph.adjacency(Direction.OUT, false));
    encoder.ids(graph.ids());
    encoder.table(graph.vertexTable());
    encoder.table(graph.edgeTable());
    return out.finish();
  }

  private void rows(Csr rows) throws IOException {
    for (int v = 0; v < rows.vertexCount(); v++) {
      out.writeInt(rows.degree(v));
    }
    for (Segment segment : rows.segments()) {
      out.writeArray(ArrayElement.INT, segment.targets());
    }
    for (Segment segment : rows.segments()) {
      if (segment.narrowWeights() != null) {
        out.writeArray(ArrayElement.FLOAT, segment.narrowWeights());
      } else if (segment.wideWeights() != null) {
        out.writeArray(ArrayElement.DOUBLE, segment.wideWeights());
      }
    }
  }

  private void ids(VertexIds ids) throws IOException {
    out.writeFlag(!ids.isConsecutive());
    if (!ids.isConsecutive()) {
      for (int v = 0; v < ids.count(); v++) {
        out.writeLong(ids.id(v));
      }
    } else {
      out.writeLong(ids.count() == 0 ? 0 : ids.id(0));
    }
    out.writeFlag(!ids.isNumeric());
    if (!ids.isNumeric()) {
      for (int v = 0; v < ids.count(); v++) {
        out.writeString(ids.key(v));
      }
    }
  }

  private void table(StaticTable table) throws IOException {
    Column labels = table.labels();
    out.writeFlag(labels != null);
    if (labels != null) {
      ColumnCodec.write(labels, out);
    }
    out.writeInt(table.columns().size());
    for (Map.Entry<String, Column> entry : table.columns().entrySet()) {
      out.writeString(entry.getKey());
      ColumnCodec.write(entry.getValue(), out);
    }
  }
}
