package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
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
        && value.type() != Column.Type.STRING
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
  public void write(GraphData graph, TextOutput out) throws IOException {
    VertexIds ids = graph.ids();
    out.append("graph [").endLine();
    out.append("  directed ").number(graph.isDirected() ? 1 : 0).endLine();
    if (graph.simple().edgeCount() < graph.edgeCount()) {
      out.append("  multigraph 1").endLine();
    }
    Map<String, Column> vertexFields = VERTEX_COLUMNS.of(graph.vertexTable());
    if (!ids.isNumeric()) {
      vertexFields.remove("label");
    }
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.append("  node [ id ").number(ids.id(v));
      if (!ids.isNumeric()) {
        pair("label", ids.key(v), out);
      }
      finish(vertexFields, v, out);
    }
    Map<String, Column> edgeFields = EDGE_COLUMNS.of(graph.edgeTable());
    for (var edge = new EdgeCursor(graph); edge.next(); ) {
      out.append("  edge [ source ").number(ids.id(edge.source()));
      out.append(" target ").number(ids.id(edge.target()));
      if (graph.isWeighted() && !Double.isNaN(edge.weight())) {
        pair("weight", edge.weight(), out);
      }
      finish(edgeFields, edge.row(), out);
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
    return table.columns().values().stream().anyMatch(c -> c.type() == Column.Type.BOOLEAN);
  }

  private static void finish(Map<String, Column> fields, int row, TextOutput out)
      throws IOException {
    for (Map.Entry<String, Column> field : fields.entrySet()) {
      Object value = field.getValue().get(row);
      if (value != null) {
        pair(field.getKey(), value, out);
      }
    }
    out.append(" ]").endLine();
  }

  private static void pair(String name, Object value, TextOutput out) throws IOException {
    out.append(' ').append(name).append(' ');
    if (value instanceof String text) {
      out.append('"');
      for (int c : text.codePoints().toArray()) {
        if (c < ' ' || c > '~' || c == '"' || c == '&') {
          out.append("&#").number(c).append(';');
        } else {
          out.append((char) c);
        }
      }
      out.append('"');
    } else if (value instanceof Boolean flag) {
      out.number(flag ? 1 : 0);
    } else {
      // The format has no infinity and no NaN. These are the spellings of NetworkX.
      out.append(
          switch (value.toString()) {
            case "Infinity" -> "+INF";
            case "-Infinity" -> "-INF";
            case "NaN" -> "NAN";
            default -> value.toString();
          });
    }
  }
}
