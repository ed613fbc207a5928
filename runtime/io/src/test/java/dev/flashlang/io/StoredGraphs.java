package dev.flashlang.io;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.threaded.LocalGraph;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/** Graphs for the tests of writers, and a way to compare graphs. */
public final class StoredGraphs {
  private StoredGraphs() {}

  /** Returns a graph with text keys, labels, gaps, a loop, parallel edges and every type. */
  public static Graph rich() {
    return Graph.builder()
        .addVertex("Zürich")
        .label("city")
        .property("capital", false)
        .property("founded", -15)
        .property("people", 5_000_000_000L)
        .property("area", 87.5f)
        .property("latitude", 47.37)
        .property("motto", "a \"b\", <c> & 😀\nd")
        .addVertex("Bern")
        .label("city")
        .property("capital", true)
        .property("motto", "bears")
        .addVertex("far away")
        .addEdge("Zürich", "Bern", 0.1)
        .label("rail")
        .property("tracks", 2)
        .addEdge("Zürich", "Bern", Double.NaN)
        .addEdge("Bern", "Bern", 3)
        .label("tram")
        .property("code", "007")
        .build();
  }

  /** Returns a line for the direction, each vertex and each edge, with all that they hold. */
  public static List<String> describe(Graph graph) {
    GraphData data = LocalGraph.dataOf(graph);
    VertexIds ids = data.ids();
    var lines = new ArrayList<>(List.of(data.isDirected() ? "directed" : "undirected"));
    for (int v = 0; v < data.vertexCount(); v++) {
      lines.add(ids.id(v) + " " + ids.key(v) + row(data.vertexTable(), v));
    }
    for (int e = 0; e < data.edgeCount(); e++) {
      String ends = ids.key(data.edgeSource(e)) + ">" + ids.key(data.edgeTarget(e));
      lines.add(ends + " " + data.edgeWeight(e) + row(data.edgeTable(), e));
    }
    return lines;
  }

  /** Corrects the checksums of a .flash file with one block. */
  public static byte[] reseal(byte[] file) {
    ByteBuffer fields = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    var crc = new CRC32C();
    crc.update(file, 0, 40);
    fields.putInt(40, (int) crc.getValue());
    crc.update(file, 44, file.length - 48);
    return fields.putInt(file.length - 4, (int) crc.getValue()).array();
  }

  private static String row(StaticTable table, int row) {
    var cells = new TreeMap<String, String>();
    table
        .columns()
        .forEach(
            (name, column) -> {
              if (!column.isGap(row)) {
                cells.put(name + ":" + column.type(), String.valueOf(column.get(row)));
              }
            });
    return (table.label(row).isEmpty() ? "" : " :" + table.label(row))
        + (cells.isEmpty() ? "" : " " + cells);
  }
}
