package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.SegmentSize;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.kernel.Segment;
import java.io.IOException;
import java.util.LinkedHashMap;

/**
 * Reads the body of a file. The checksums show only that the bytes are those that were written, so
 * it also checks that they describe a valid graph.
 */
final class FlashDecoder {
  private final FlashHeader header;
  private final BlockInput in;

  FlashDecoder(FlashHeader header, BlockInput in) {
    this.header = header;
    this.in = in;
  }

  GraphData decode() throws IOException {
    Csr rows = rows();
    long edges = AdjacencyCheck.countEdges(rows, header.directed());
    VertexIds ids = ids(header.vertices());
    StaticTable vertexTable = table(header.vertices());
    StaticTable edgeTable = table(edges);
    in.finish();
    return GraphData.of(header.directed(), edges, ids, rows, vertexTable, edgeTable);
  }

  private Csr rows() throws IOException {
    int[] degrees = (int[]) in.readArray(ArrayElement.INT, header.vertices());
    long entries = 0;
    for (int degree : degrees) {
      if (degree < 0 || degree > SegmentSize.MAX_ARRAY) {
        throw damaged("a degree is out of range");
      }
      entries += degree;
    }
    if (entries != header.entries()) {
      throw damaged("the degrees do not add up to the number in its header");
    }
    Csr rows = Csr.allocate(degrees, header.weights());
    for (Segment segment : rows.segments()) {
      in.fill(ArrayElement.INT, segment.targets(), 0);
    }
    for (Segment segment : rows.segments()) {
      if (segment.narrowWeights() != null) {
        in.fill(ArrayElement.FLOAT, segment.narrowWeights(), 0);
      } else if (segment.wideWeights() != null) {
        in.fill(ArrayElement.DOUBLE, segment.wideWeights(), 0);
      }
    }
    return rows;
  }

  private VertexIds ids(int count) throws IOException {
    VertexIds ids;
    if (in.readFlag()) {
      long[] listed = (long[]) in.readArray(ArrayElement.LONG, count);
      for (int v = 1; v < count; v++) {
        if (listed[v - 1] >= listed[v]) {
          throw damaged("the ids do not ascend");
        }
      }
      ids = VertexIds.of(listed);
    } else {
      long first = in.readLong();
      if (count > 0 && first + (count - 1) < first) {
        throw damaged("the ids do not fit in 64 bits");
      }
      ids = VertexIds.range(first, count);
    }
    if (!in.readFlag()) {
      return ids;
    }
    String[] keys = in.readStrings(count).toArray(String[]::new);
    for (int v = 1; v < count; v++) {
      if (keys[v - 1].compareTo(keys[v]) >= 0) {
        throw damaged("the keys do not ascend");
      }
    }
    return VertexIds.ofKeys(keys, ids);
  }

  private StaticTable table(long rows) throws IOException {
    Column labels = in.readFlag() ? ColumnCodec.read(rows, in) : null;
    if (labels != null && labels.type() != Column.Type.STRING) {
      throw damaged("the labels are not strings");
    }
    int count = in.readInt();
    in.require(count, Integer.BYTES);
    var columns = new LinkedHashMap<String, Column>();
    for (int i = 0; i < count; i++) {
      if (columns.put(in.readString(), ColumnCodec.read(rows, in)) != null) {
        throw damaged("two properties have the same name");
      }
    }
    return new StaticTable(labels, columns);
  }
}
