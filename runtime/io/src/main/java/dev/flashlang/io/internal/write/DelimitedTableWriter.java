package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.text.DelimitedSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The edges, or the vertices, as CSV or TSV with the headers that Gephi knows. */
public record DelimitedTableWriter(char delimiter, Content content) implements TextFormatWriter {

  /** What the rows are. */
  public enum Content {
    EDGES_ALONE,
    EDGES_BESIDE_VERTICES,
    VERTICES
  }

  public static DelimitedTableWriter ofEdges(char delimiter, boolean withVertexFile) {
    return new DelimitedTableWriter(
        delimiter, withVertexFile ? Content.EDGES_BESIDE_VERTICES : Content.EDGES_ALONE);
  }

  public static DelimitedTableWriter ofVertices(char delimiter) {
    return new DelimitedTableWriter(delimiter, Content.VERTICES);
  }

  @Override
  public void check(GraphData graph, LossReport losses) {
    losses.requireKeys();
    writtenColumns(graph)
        .check(content == Content.VERTICES ? "vertex" : "edge", table(graph), losses);
    losses.alteredText(
        DelimitedSink::alters,
        " (formulas and control characters are escaped)",
        List.of(table(graph)));
    if (table(graph).columns().values().stream().anyMatch(DelimitedTableWriter::hasEmptyString)) {
      losses.add("the difference between an empty string and a gap");
    }
    if (content == Content.EDGES_ALONE) {
      losses.isolatedVertices();
      losses.vertexData();
    }
    if (content != Content.VERTICES && graph.edgeCount() == 0) {
      losses.undirectedness();
    }
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    Map<String, Column> written = writtenColumns(graph).of(table(graph));
    List<String> names = leadingNames(graph);
    int leading = names.size();
    Column labels = table(graph).labels();
    written.forEach((name, column) -> names.add(column == labels ? name : heading(name, column)));
    List<Column> columns = List.copyOf(written.values());
    var sink = new DelimitedSink(out, delimiter);
    @Nullable Object[] cells = new Object[names.size()];
    try {
      sink.header(names.toArray(String[]::new));
      if (content == Content.VERTICES) {
        for (int v = 0; v < graph.vertexCount(); v++) {
          cells[0] = graph.ids().cell(v);
          sink.row(fill(cells, leading, columns, v));
        }
        return;
      }
      for (var edge = new EdgeCursor(graph); edge.next(); ) {
        cells[0] = graph.ids().cell(edge.source());
        cells[1] = graph.ids().cell(edge.target());
        if (graph.isWeighted()) {
          cells[2] = weightCell(edge.weight());
        }
        if (!graph.isDirected()) {
          cells[leading - 1] = "Undirected";
        }
        sink.row(fill(cells, leading, columns, edge.row()));
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private List<String> leadingNames(GraphData graph) {
    if (content == Content.VERTICES) {
      return new ArrayList<>(List.of("id"));
    }
    var names = new ArrayList<>(List.of("source", "target"));
    if (graph.isWeighted()) {
      names.add("weight");
    }
    if (!graph.isDirected()) {
      names.add("type");
    }
    return names;
  }

  private StaticTable table(GraphData graph) {
    return content == Content.VERTICES ? graph.vertexTable() : graph.edgeTable();
  }

  private WrittenColumns writtenColumns(GraphData graph) {
    List<String> taken = leadingNames(graph);
    return new WrittenColumns(
        "label",
        name -> !name.startsWith("~") && !taken.contains(name.strip().toLowerCase(Locale.ROOT)));
  }

  /** Names the type, as Neo4j does, where a reader would guess another from name or values. */
  private static String heading(String name, Column column) {
    return TypeSpellings.needsTypedHeading(column) || name.contains(":")
        ? name + ":" + column.type()
        : name;
  }

  private static boolean hasEmptyString(Column column) {
    return column.type() == Column.Type.STRING && LossReport.used(column).anyMatch(String::isEmpty);
  }

  private static @Nullable Object weightCell(double weight) {
    if (TextOutput.isWhole(weight)) {
      return (long) weight;
    }
    return Double.isNaN(weight) ? null : weight;
  }

  private static @Nullable Object[] fill(
      @Nullable Object[] cells, int leading, List<Column> columns, int row) {
    for (int i = 0; i < columns.size(); i++) {
      cells[leading + i] = columns.get(i).get(row);
    }
    return cells;
  }
}
