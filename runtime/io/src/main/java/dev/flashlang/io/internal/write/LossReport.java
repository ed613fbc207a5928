package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists what a file would not hold. Each method notes one thing, if the graph has it. */
public final class LossReport {
  private final GraphData graph;
  private final List<String> phrases = new ArrayList<>();

  public LossReport(GraphData graph) {
    this.graph = graph;
  }

  /** Returns a phrase for each loss, such as "the weights". */
  public List<String> phrases() {
    return List.copyOf(phrases);
  }

  /** Refuses the graph, with a phrase for what cannot be written and a remedy. */
  static IllegalArgumentException impossible(String what, String remedy) {
    return new IllegalArgumentException("the format cannot hold " + what + ": " + remedy);
  }

  /** Returns whether all weights pass a test. */
  static boolean allWeights(GraphData graph, DoublePredicate test) {
    for (var edge = new EdgeCursor(graph); graph.isWeighted() && edge.next(); ) {
      if (!test.test(edge.weight())) {
        return false;
      }
    }
    return true;
  }

  void add(String phrase) {
    phrases.add(phrase);
  }

  void undirectedness() {
    if (!graph.isDirected()) {
      add("the fact that the edges are undirected");
    }
  }

  void weights() {
    if (graph.isWeighted()) {
      add("the weights");
    }
  }

  /** Refuses gaps and infinities, for a format in which every edge has a number. */
  void requireFiniteWeights() {
    if (!allWeights(graph, Double::isFinite)) {
      throw impossible(
          "a weight that is missing or infinite", "give a finite default weight, or use GraphML");
    }
  }

  /** Notes weights that are all gaps, for a format that writes a gap by saying nothing. */
  void weightsIfAllGaps() {
    if (graph.hasWeightGaps() && allWeights(graph, Double::isNaN)) {
      add("the fact that every weight is missing");
    }
  }

  /** Refuses the empty key, which readers take for a missing vertex. */
  void requireKeys() {
    if (graph.ids().indexOf("") >= 0) {
      throw impossible("a vertex whose key is empty", "use .flash");
    }
  }

  void isolatedVertices() {
    var linked = new BitSet(graph.vertexCount());
    for (var edge = new EdgeCursor(graph); edge.next(); ) {
      linked.set(edge.source());
      linked.set(edge.target());
    }
    int count = graph.vertexCount() - linked.cardinality();
    if (count > 0) {
      add(count + (count == 1 ? " vertex" : " vertices") + " without edges");
    }
  }

  /** Notes the keys, unless they are the numbers from 1 that the format gives its vertices. */
  void keysUnlessFromOne() {
    VertexIds ids = graph.ids();
    if (ids.count() > 0 && !(ids.isNumeric() && ids.isConsecutive() && ids.id(0) == 1)) {
      add("the vertex ids (vertices are numbered from 1, in id order)");
    }
  }

  void vertexData() {
    table("vertex", graph.vertexTable());
  }

  void edgeData() {
    table("edge", graph.edgeTable());
  }

  void properties(String owner, Collection<String> names) {
    if (!names.isEmpty()) {
      String list = names.stream().map(Text::quote).collect(Collectors.joining(", "));
      add("the " + owner + (names.size() == 1 ? " property " : " properties ") + list);
    }
  }

  /** Notes the first key, or text of some tables, that the format writes differently. */
  void alteredText(Predicate<String> altered, String how, List<StaticTable> tables) {
    Stream.concat(textKeys(graph), tables.stream().flatMap(LossReport::texts))
        .filter(altered)
        .findFirst()
        .ifPresent(text -> add("the exact spelling of text such as " + Text.quote(text) + how));
  }

  /** Returns the keys, unless they are all integers. */
  static Stream<String> textKeys(GraphData graph) {
    VertexIds ids = graph.ids();
    return IntStream.range(0, ids.isNumeric() ? 0 : ids.count()).mapToObj(ids::key);
  }

  private void table(String owner, StaticTable table) {
    if (table.labels() != null) {
      add("the " + owner + " labels");
    }
    properties(owner, table.columns().keySet());
  }

  private static Stream<String> texts(StaticTable table) {
    Stream<Column> columns =
        Stream.concat(Stream.ofNullable(table.labels()), table.columns().values().stream());
    return Stream.concat(
        table.columns().keySet().stream(),
        columns.filter(column -> column.type() == Column.Type.STRING).flatMap(LossReport::used));
  }

  /** Returns the strings of a column that some row holds. */
  static Stream<String> used(Column column) {
    var codes = new BitSet();
    IntStream.of((int[]) column.array()).filter(code -> code >= 0).forEach(codes::set);
    return codes.stream().mapToObj(column.dictionary()::get);
  }
}
