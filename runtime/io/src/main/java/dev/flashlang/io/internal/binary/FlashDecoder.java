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
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;

/** Reads the body of a file. A checksum vouches only for the bytes, so it checks the sense too. */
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
    String[] keys = strings(count).toArray(String[]::new);
    for (int v = 1; v < count; v++) {
      if (keys[v - 1].compareTo(keys[v]) >= 0) {
        throw damaged("the keys do not ascend");
      }
    }
    return VertexIds.ofKeys(keys, ids);
  }

  private StaticTable table(long rows) throws IOException {
    Column labels = in.readFlag() ? column(rows) : null;
    if (labels != null && labels.type() != Column.Type.STRING) {
      throw damaged("the labels are not strings");
    }
    int count = in.readInt();
    in.require(count, Integer.BYTES);
    var columns = new LinkedHashMap<String, Column>();
    for (int i = 0; i < count; i++) {
      if (columns.put(string(), column(rows)) != null) {
        throw damaged("two properties have the same name");
      }
    }
    return new StaticTable(labels, columns);
  }

  private Column column(long rows) throws IOException {
    if (rows > SegmentSize.MAX_ARRAY) {
      throw damaged("a property has more rows than the format allows");
    }
    Column.Type type = ArrayElement.COLUMN_CODES.get(in.readCode(ArrayElement.COLUMN_CODES.size()));
    Object values = in.readArray(ArrayElement.of(type), (int) rows);
    if (type == Column.Type.STRING) {
      return stringColumn((int[]) values, strings(in.readInt()));
    }
    int words = in.readFlag() ? (int) ((rows + Long.SIZE - 1) / Long.SIZE) : 0;
    BitSet gaps = BitSet.valueOf((long[]) in.readArray(ArrayElement.LONG, words));
    if (gaps.length() > rows) {
      throw damaged("a property has gaps past its end");
    }
    return new Column(type, values, gaps, List.of());
  }

  private static Column stringColumn(int[] codes, List<String> dictionary) throws IOException {
    var gaps = new BitSet();
    for (int row = 0; row < codes.length; row++) {
      if (codes[row] == -1) {
        gaps.set(row);
      } else if (codes[row] < 0 || codes[row] >= dictionary.size()) {
        throw damaged("a property refers to a string that is not there");
      }
    }
    return new Column(Column.Type.STRING, codes, gaps, dictionary);
  }

  private List<String> strings(int count) throws IOException {
    in.require(count, Integer.BYTES);
    var strings = new ArrayList<String>();
    for (int i = 0; i < count; i++) {
      strings.add(string());
    }
    return strings;
  }

  private String string() throws IOException {
    int length = in.readInt();
    if (length < 0) {
      return new String((char[]) in.readArray(ArrayElement.CHAR, ~length));
    }
    return new String((byte[]) in.readArray(ArrayElement.BYTE, length), StandardCharsets.UTF_8);
  }
}
