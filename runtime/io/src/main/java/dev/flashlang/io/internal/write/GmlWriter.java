package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.io.internal.write.TypeSpellings.GmlKind;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The Graph Modelling Language, in ASCII. Its ids are integers, so text keys go in the labels. */
public final class GmlWriter implements TextFormatWriter {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final WrittenColumns VERTEX_COLUMNS = columnsExcept("id", "label");
  private static final WrittenColumns EDGE_COLUMNS =
      columnsExcept("source", "target", "weight", "label");

  @Override
  public void check(GraphData graph, LossReport losses) {
    if (!graph.ids().isNumeric()) {
      losses.add("the keys as ids (they are written as the labels)");
      if (graph.vertexLabels() != null) {
        losses.add("the vertex labels");
      }
    }
    losses.weightsIfAllGaps();
    Column value = graph.edgeColumns().get("value");
    if (value != null
        && kindOf(value) != GmlKind.STRING
        && (!graph.isWeighted() || graph.hasWeightGaps())) {
      losses.add("the difference between the edge property 'value' and a weight");
    }
    VERTEX_COLUMNS.check("vertex", graph.vertexTable(), losses);
    EDGE_COLUMNS.check("edge", graph.edgeTable(), losses);
    if (hasBooleans(graph.vertexTable()) || hasBooleans(graph.edgeTable())) {
      losses.add("the type of boolean properties (they are written as 0 and 1)");
    }
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    VertexIds ids = graph.ids();
    out.append("graph [").endLine();
    out.append("  directed ").number(graph.isDirected() ? 1 : 0).endLine();
    if (graph.simple().edgeCount() < graph.edgeCount()) {
      out.append("  multigraph 1").endLine();
    }
    Map<String, Column> vertexColumns = VERTEX_COLUMNS.of(graph.vertexTable());
    if (!ids.isNumeric()) {
      vertexColumns.remove("label");
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.append("  node [ id ").number(ids.id(v));
      if (!ids.isNumeric()) {
        pair("label", GmlKind.STRING, ids.key(v), out);
      }
      finish(vertexColumns, v, out);
    }
    Map<String, Column> edgeColumns = EDGE_COLUMNS.of(graph.edgeTable());
    for (var edge = new EdgeCursor(graph); edge.next(); ) {
      out.append("  edge [ source ").number(ids.id(edge.source()));
      out.append(" target ").number(ids.id(edge.target()));
      if (graph.isWeighted() && !Double.isNaN(edge.weight())) {
        pair("weight", GmlKind.NUMBER, edge.weight(), out);
      }
      finish(edgeColumns, edge.row(), out);
    }
    out.append(']').endLine();
  }

  private static WrittenColumns columnsExcept(String... reserved) {
    List<String> taken = List.of(reserved);
    return new WrittenColumns(
        "label",
        name -> NAME.matcher(name).matches() && !taken.contains(name.toLowerCase(Locale.ROOT)));
  }

  private static boolean hasBooleans(StaticTable table) {
    return table.columns().values().stream().anyMatch(column -> kindOf(column) == GmlKind.FLAG);
  }

  private static void finish(Map<String, Column> written, int row, TextOutput out)
      throws IOException {
    for (Map.Entry<String, Column> entry : written.entrySet()) {
      Object value = entry.getValue().get(row);
      if (value != null) {
        pair(entry.getKey(), kindOf(entry.getValue()), value, out);
      }
    }
    out.append(" ]").endLine();
  }

  private static GmlKind kindOf(Column column) {
    return TypeSpellings.gmlKind(column.type());
  }

  private static void pair(String name, GmlKind kind, Object value, TextOutput out)
      throws IOException {
    String text =
        switch (kind) {
          case FLAG -> (Boolean) value ? "1" : "0";
          case NUMBER -> number(value.toString());
          case STRING -> quoted(value.toString());
        };
    out.append(' ').append(name).append(' ').append(text);
  }

  /** The format has no infinity and no NaN. These are the spellings of NetworkX. */
  private static String number(String javaSpelling) {
    return switch (javaSpelling) {
      case "Infinity" -> "+INF";
      case "-Infinity" -> "-INF";
      case "NaN" -> "NAN";
      default -> javaSpelling;
    };
  }

  private static String quoted(String text) {
    var quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '&') {
        quoted.append("&#").append(c).append(';');
      } else {
        quoted.append((char) c);
      }
    }
    return quoted.append('"').toString();
  }
}
