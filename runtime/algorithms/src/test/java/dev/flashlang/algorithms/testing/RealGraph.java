package dev.flashlang.algorithms.testing;

import dev.flashlang.Graph;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Public graphs with answers computed by igraph and SciPy, for {@code @EnumSource}. They are read
 * by the few lines here, so that a failure points at an algorithm and not at a reader.
 */
public enum RealGraph {
  WIKI_VOTE("wiki-Vote"),
  CA_GRQC("CA-GrQc"),
  ROME("rome99"),
  POWER("power"),
  FOOD_WEB("foodweb-baydry"),
  DISEASE_GENES("DaG-association"),
  AIR_ROUTES("air-routes"),
  GRATEFUL_DEAD("grateful-dead");

  private record Row(String source, String target, @Nullable String weight) {}

  private final String stem;
  private @Nullable Graph graph;

  RealGraph(String stem) {
    this.stem = stem;
  }

  /** Returns every edge of the file, with loops and repeats, and without weights. */
  public synchronized Graph graph() {
    if (graph == null) {
      Graph.Builder builder = vertices();
      edges().forEach(row -> builder.addEdge(row.source(), row.target()));
      graph = builder.build();
    }
    return graph;
  }

  /** Returns the edges that have a weight, with it: the view of distances and forests. */
  public Graph weighted() {
    Graph.Builder builder = vertices();
    for (Row row : edges()) {
      if (row.weight() != null && !row.weight().isEmpty()) {
        builder.addEdge(row.source(), row.target(), Double.parseDouble(row.weight()));
      }
    }
    return builder.build();
  }

  /** Returns the id of the source of the expected depths and distances. */
  public long source() {
    return graph().idOf(total("source"));
  }

  /** Returns a cell of the graph's row of totals, such as {@code triangles}. */
  public String total(String name) {
    List<List<String>> rows = PublicData.rows("expected/totals.tsv", "\t");
    List<String> row = rows.stream().filter(r -> r.get(0).equals(stem)).findFirst().orElseThrow();
    return row.get(rows.get(0).indexOf(name));
  }

  /** Returns an expected column by vertex key. */
  public Map<String, String> column(String name) {
    List<List<String>> rows = PublicData.rows("expected/" + stem + ".csv.gz", ",");
    int index = rows.get(0).indexOf(name);
    var values = new LinkedHashMap<String, String>();
    rows.stream().skip(1).forEach(row -> values.put(row.get(0), row.get(index)));
    return values;
  }

  /** Returns an expected column of numbers by vertex key. */
  public Map<String, Double> numbers(String name) {
    var values = new LinkedHashMap<String, Double>();
    column(name).forEach((key, text) -> values.put(key, Double.valueOf(text)));
    return values;
  }

  private Graph.Builder vertices() {
    Graph.Builder builder = Graph.builder();
    if (!Boolean.parseBoolean(total("directed"))) {
      builder.undirected();
    }
    column("id").keySet().forEach(builder::addVertex);
    return builder;
  }

  private List<Row> edges() {
    return switch (this) {
      case WIKI_VOTE -> table(".txt", "\\s+", row -> !row.get(0).startsWith("#"), 0, 1, -1);
      case CA_GRQC ->
          table(".txt", "\\s+", row -> !row.get(0).startsWith("#"), 0, 1, -1).stream()
              .filter(row -> row.source().compareTo(row.target()) <= 0)
              .toList();
      case ROME -> table(".gr", "\\s+", row -> row.get(0).equals("a"), 1, 2, 3);
      case POWER -> metis();
      case FOOD_WEB -> table(".konect", "\\s+", row -> !row.get(0).startsWith("%"), 0, 1, 2);
      case DISEASE_GENES -> table(".tsv", "\t", row -> row.get(0).startsWith("DOID"), 0, 2, -1);
      case AIR_ROUTES -> table("-latest-edges.csv", ",", row -> !row.get(0).equals("~id"), 1, 2, 4);
      case GRATEFUL_DEAD -> graphMl();
    };
  }

  private List<Row> table(
      String suffix,
      String separator,
      Predicate<List<String>> isEdge,
      int from,
      int to,
      int weight) {
    return PublicData.rows("real/" + stem + suffix, separator).stream()
        .filter(isEdge)
        .map(row -> new Row(row.get(from), row.get(to), weight < 0 ? "1" : row.get(weight)))
        .toList();
  }

  private List<Row> metis() {
    List<List<String>> rows = PublicData.rows("real/" + stem + ".graph", "\\s+");
    var edges = new ArrayList<Row>();
    for (int id = 1; id < rows.size(); id++) {
      for (String neighbour : rows.get(id)) {
        if (id < Integer.parseInt(neighbour)) {
          edges.add(new Row(Integer.toString(id), neighbour, "1"));
        }
      }
    }
    return edges;
  }

  private List<Row> graphMl() {
    NodeList elements;
    try {
      elements =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(PublicData.file("real/" + stem + ".xml").toFile())
              .getElementsByTagName("edge");
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new IllegalStateException(e);
    }
    var edges = new ArrayList<Row>();
    for (int i = 0, count = elements.getLength(); i < count; i++) {
      var edge = (Element) elements.item(i);
      String weight = null;
      NodeList data = edge.getElementsByTagName("data");
      for (int j = 0; j < data.getLength(); j++) {
        if (((Element) data.item(j)).getAttribute("key").equals("weight")) {
          weight = data.item(j).getTextContent();
        }
      }
      edges.add(new Row(edge.getAttribute("source"), edge.getAttribute("target"), weight));
    }
    return edges;
  }
}
