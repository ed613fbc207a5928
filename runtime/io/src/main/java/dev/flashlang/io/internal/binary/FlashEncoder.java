package dev.flashlang.io.internal.binary;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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
    if (flag(!ids.isConsecutive())) {
      for (int v = 0; v < ids.count(); v++) {
        out.writeLong(ids.id(v));
      }
    } else {
      out.writeLong(ids.count() == 0 ? 0 : ids.id(0));
    }
    if (flag(!ids.isNumeric())) {
      for (int v = 0; v < ids.count(); v++) {
        string(ids.key(v));
      }
    }
  }

  private void table(StaticTable table) throws IOException {
    Column labels = table.labels();
    flag(labels != null);
    if (labels != null) {
      column(labels);
    }
    out.writeInt(table.columns().size());
    for (Map.Entry<String, Column> entry : table.columns().entrySet()) {
      string(entry.getKey());
      column(entry.getValue());
    }
  }

  private void column(Column column) throws IOException {
    out.writeByte(ArrayElement.COLUMN_CODES.indexOf(column.type()));
    if (column.type() == Column.Type.STRING) {
      strings(column);
      return;
    }
    out.writeArray(ArrayElement.of(column.type()), column.array());
    if (flag(column.hasGaps())) {
      int size = column.size();
      long[] gaps = new long[(int) ((size + 63L) / Long.SIZE)];
      for (int row = 0; row < size; row++) {
        gaps[row >>> 6] |= column.isGap(row) ? 1L << row : 0;
      }
      out.writeArray(ArrayElement.LONG, gaps);
    }
  }

  /** Writes only the strings in use, so that the file of a subgraph tells nothing of the rest. */
  private void strings(Column column) throws IOException {
    int[] codesPlusOne = new int[column.dictionary().size()];
    int[] used = new int[codesPlusOne.length];
    int count = 0;
    for (int code : (int[]) column.array()) {
      if (code >= 0 && codesPlusOne[code] == 0) {
        used[count++] = code;
        codesPlusOne[code] = count;
      }
      out.writeInt(code < 0 ? -1 : codesPlusOne[code] - 1);
    }
    out.writeInt(count);
    for (int i = 0; i < count; i++) {
      string(column.dictionary().get(used[i]));
    }
  }

  private void string(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (Text.isLoneSurrogate(text, i)) {
        out.writeInt(~text.length());
        out.writeArray(ArrayElement.CHAR, text.toCharArray());
        return;
      }
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.writeArray(ArrayElement.BYTE, bytes);
  }

  private boolean flag(boolean value) throws IOException {
    out.writeByte(value ? 1 : 0);
    return value;
  }
}
