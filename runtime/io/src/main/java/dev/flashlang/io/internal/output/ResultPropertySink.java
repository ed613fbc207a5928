package dev.flashlang.io.internal.output;

import dev.flashlang.Sink;
import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the rows of a result into properties of the vertices or the edges that they are about. */
public final class ResultPropertySink implements Sink {
  /**
   * The boolean property that tells which edges are in the result, since a result of edges may have
   * no column beside their ends.
   */
  private static final String MARK = "result";

  private final GraphData graph;
  private final BitSet seen = new BitSet();
  private final List<@Nullable Object[]> columns = new ArrayList<>();
  private List<String> names = List.of();

  /** The cells that say what a row is about: id; or source, target and perhaps weight. */
  private int keyCells;

  public ResultPropertySink(GraphData graph) {
    this.graph = graph;
  }

  @Override
  public void header(String... header) {
    if (keyCells > 0) {
      throw new IllegalArgumentException("a GraphML file holds one result, and this is a second");
    }
    names = List.of(header);
    if (names.indexOf("id") == 0) {
      keyCells = 1;
    } else if (names.indexOf("source") == 0 && names.indexOf("target") == 1) {
      keyCells = names.indexOf("weight") == 2 ? 3 : 2;
    } else {
      throw unsuitable();
    }
    for (int i = keyCells; i < names.size(); i++) {
      columns.add(new Object[size()]);
    }
  }

  @Override
  public void row(@Nullable Object... values) {
    if (keyCells == 0) {
      throw unsuitable();
    }
    if (values.length != names.size()) {
      throw new IllegalArgumentException(
          "a row has " + values.length + " values, and the header " + names.size());
    }
    int row = keyCells == 1 ? unseenVertex(values[0]) : unseenEdge(values);
    seen.set(row);
    for (int i = keyCells; i < values.length; i++) {
      Object value = values[i];
      boolean plain = value == null || value instanceof Number || value instanceof Boolean;
      columns.get(i - keyCells)[row] = plain ? value : Text.cell(value);
    }
  }

  /** Returns the graph with the result's columns, which replace properties of the same names. */
  public GraphData annotated() {
    var added = new LinkedHashMap<String, Column>();
    if (keyCells > 1) {
      var marks = new ColumnBuilder(MARK);
      for (int edge = 0; edge < size(); edge++) {
        marks.set(edge, seen.get(edge));
      }
      added.put(MARK, marks.build(size()));
    }
    for (int i = 0; i < columns.size(); i++) {
      String wanted = names.get(keyCells + i);
      String name = wanted;
      for (int copy = 2; added.containsKey(name); copy++) {
        name = wanted + "_" + copy;
      }
      added.put(name, column(name, columns.get(i)));
    }
    StaticTable old = keyCells > 1 ? graph.edgeTable() : graph.vertexTable();
    var merged = new LinkedHashMap<>(old.columns());
    merged.putAll(added);
    var table = new StaticTable(old.labels(), merged);
    return GraphData.of(
        graph.isDirected(),
        graph.edgeCount(),
        graph.ids(),
        graph.adjacency(Direction.OUT, false),
        keyCells > 1 ? graph.vertexTable() : table,
        keyCells > 1 ? table : graph.edgeTable());
  }

  private static Column column(String name, @Nullable Object[] values) {
    long kinds =
        Arrays.stream(values)
            .filter(Objects::nonNull)
            .map(value -> value instanceof Number ? Number.class : value.getClass())
            .distinct()
            .count();
    var column = new ColumnBuilder(name);
    for (int row = 0; row < values.length; row++) {
      if (values[row] != null) {
        column.set(row, kinds > 1 ? Text.cell(values[row]) : values[row]);
      }
    }
    return column.build(values.length);
  }

  private int size() {
    return keyCells > 1 ? graph.edgeIdCount() : graph.vertexCount();
  }

  private int vertex(@Nullable Object key) {
    return graph.ids().require(Text.cell(key));
  }

  private int unseenVertex(@Nullable Object key) {
    int vertex = vertex(key);
    if (seen.get(vertex)) {
      throw new IllegalArgumentException(
          "GraphML holds one row for a vertex, and " + Text.quote(Text.cell(key)) + " has two");
    }
    return vertex;
  }

  /**
   * Returns the first edge between the row's ends that has no row yet, and that has the row's
   * weight if the row gives one.
   */
  private int unseenEdge(@Nullable Object[] values) {
    int source = vertex(values[0]);
    int target = vertex(values[1]);
    Number weight = keyCells == 3 && values[2] instanceof Number number ? number : null;
    int edge = find(source, target, weight);
    if (edge < 0) {
      // A program may have run on the undirected view.
      edge = find(target, source, weight);
    }
    if (edge < 0) {
      throw new IllegalArgumentException(
          "the result has an edge from "
              + Text.quote(graph.ids().key(source))
              + " to "
              + Text.quote(graph.ids().key(target))
              + " that the graph has not: write it as CSV, TSV or JSON Lines");
    }
    return edge;
  }

  private int find(int source, int target, @Nullable Number weight) {
    Segment segment = graph.adjacency(Direction.OUT, true).segment(source);
    int end = segment.end(source);
    for (int i = Csr.lowerBound(segment, source, target);
        i < end && segment.targets()[i] == target;
        i++) {
      boolean fits = weight == null || Double.compare(weight.doubleValue(), segment.weight(i)) == 0;
      if (fits && !seen.get(segment.edgeId(i))) {
        return segment.edgeId(i);
      }
    }
    return -1;
  }

  private static IllegalArgumentException unsuitable() {
    return new IllegalArgumentException(
        "GraphML holds a result whose columns start with id, or with source and target: write this"
            + " one as CSV, TSV or JSON Lines");
  }
}
