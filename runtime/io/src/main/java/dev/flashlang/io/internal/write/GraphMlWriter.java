package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * GraphML, with labels under TinkerPop's names. It escapes text itself: the JDK's XML writer passes
 * on control characters, and line breaks in attributes, which a parser then refuses or changes.
 */
public final class GraphMlWriter implements TextFormatWriter {
  private static final WrittenColumns VERTEX_COLUMNS = new WrittenColumns("labelV", name -> true);

  @Override
  public void check(GraphData graph, LossReport losses) {
    losses.requireKeys();
    losses.weightsIfAllGaps();
    if (Stream.of(graph.vertexLabels(), graph.edgeLabels())
        .filter(Objects::nonNull)
        .flatMap(LossReport::used)
        .anyMatch(label -> !label.strip().equals(label))) {
      losses.add("the blanks around labels");
    }
    VERTEX_COLUMNS.check("vertex", graph.vertexTable(), losses);
    writtenEdgeColumns(graph).check("edge", graph.edgeTable(), losses);
    losses.alteredText(
        text -> IntStream.range(0, text.length()).anyMatch(i -> isForbidden(text, i)),
        " (XML has no way to write some control characters)",
        List.of(graph.vertexTable(), graph.edgeTable()));
  }

  @Override
  public void writeText(GraphData graph, TextOutput out) throws IOException {
    out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>").endLine();
    out.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">").endLine();
    List<Column> vertexColumns = declare("node", VERTEX_COLUMNS.of(graph.vertexTable()), out);
    if (graph.isWeighted()) {
      key("weight", "edge", "weight", Column.Type.DOUBLE, out);
    }
    List<Column> edgeColumns =
        declare("edge", writtenEdgeColumns(graph).of(graph.edgeTable()), out);
    out.append("  <graph edgedefault=\"").append(graph.isDirected() ? "directed" : "undirected");
    out.append("\">").endLine();
    for (int v = 0; v < graph.vertexCount(); v++) {
      escape(graph.ids().key(v), out.append("    <node id=\"")).append("\">");
      data('n', vertexColumns, v, out).append("</node>").endLine();
    }
    for (var edge = new EdgeCursor(graph); edge.next(); ) {
      escape(graph.ids().key(edge.source()), out.append("    <edge source=\""));
      escape(graph.ids().key(edge.target()), out.append("\" target=\"")).append("\">");
      if (graph.isWeighted() && !Double.isNaN(edge.weight())) {
        out.append("<data key=\"weight\">").weight(edge.weight()).append("</data>");
      }
      data('e', edgeColumns, edge.row(), out).append("</edge>").endLine();
    }
    out.append("  </graph>").endLine();
    out.append("</graphml>").endLine();
  }

  private static WrittenColumns writtenEdgeColumns(GraphData graph) {
    return new WrittenColumns(
        "labelE", name -> !graph.isWeighted() || !name.equalsIgnoreCase("weight"));
  }

  private static List<Column> declare(String owner, Map<String, Column> written, TextOutput out)
      throws IOException {
    int number = 0;
    for (Map.Entry<String, Column> entry : written.entrySet()) {
      key(owner.substring(0, 1) + number++, owner, entry.getKey(), entry.getValue().type(), out);
    }
    return List.copyOf(written.values());
  }

  private static void key(String id, String owner, String name, Column.Type type, TextOutput out)
      throws IOException {
    escape(name, out.append("  <key id=\"" + id + "\" for=\"" + owner + "\" attr.name=\""));
    out.append("\" attr.type=\"" + TypeSpellings.graphMlType(type) + "\"/>").endLine();
  }

  private static TextOutput data(char prefix, List<Column> columns, int row, TextOutput out)
      throws IOException {
    for (int i = 0; i < columns.size(); i++) {
      Object value = columns.get(i).get(row);
      if (value != null) {
        out.append("<data key=\"").append(prefix).number(i).append("\">");
        escape(value.toString(), out).append("</data>");
      }
    }
    return out;
  }

  private static TextOutput escape(String text, TextOutput out) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isForbidden(text, i)) {
        out.append(Text.escape(c));
      } else if (c == '<' || c == '>' || c == '&' || c == '"' || Text.isControl(c)) {
        out.append("&#").number(c).append(';');
      } else {
        out.append(c);
      }
    }
    return out;
  }

  private static boolean isForbidden(String text, int index) {
    char c = text.charAt(index);
    return (c < ' ' && c != '\t' && c != '\n' && c != '\r')
        || c >= 0xfffe
        || Text.isLoneSurrogate(text, index);
  }
}
