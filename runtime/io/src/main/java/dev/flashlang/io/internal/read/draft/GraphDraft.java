package dev.flashlang.io.internal.read.draft;

import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.ReadLimits;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A graph being read. Vertices and edges are numbered as they come, and those numbers are the rows
 * of their properties. A weight of NaN means that the edge has none.
 */
public final class GraphDraft {
  private final GraphBuilder builder;
  private final List<String> vertices = new ArrayList<>();
  private final EdgeBuffer edges = new EdgeBuffer();
  private final BitSet undirectedEdges = new BitSet();
  private final TableDraft vertexProperties = new TableDraft();
  private final TableDraft edgeProperties = new TableDraft();
  private boolean directed = true;
  private boolean weighted;

  /** Starts an empty graph. */
  public GraphDraft() {
    this(new GraphBuilder());
  }

  /** Continues a graph that has its edges already. */
  public GraphDraft(GraphBuilder builder) {
    this.builder = builder;
  }

  /** Makes the graph undirected, whatever its edges say. */
  public void undirected() {
    directed = false;
  }

  /** Says that one edge has no direction. If no edge has one, the graph is undirected. */
  public void undirected(int edge) {
    undirectedEdges.set(edge);
  }

  /** Says that the graph has weights, even if every edge lacks its own. */
  public void weighted() {
    weighted = true;
  }

  /** Adds a vertex that is not there yet, and returns its row. */
  public int addVertex(String key) {
    builder.addVertex(key);
    vertices.add(key);
    return vertices.size() - 1;
  }

  /** Adds a vertex that needs no row. It may be there already. */
  public void addVertex(long id) {
    builder.addVertex(id);
  }

  /** Returns whether a vertex was added by itself, and not only as the end of an edge. */
  public boolean hasVertex(String key) {
    return builder.hasVertex(key);
  }

  /** Returns whether a vertex was added by itself, and not only as the end of an edge. */
  public boolean hasVertex(long id) {
    return builder.hasVertex(id);
  }

  /** Returns the keys of the vertices that have a row. */
  public List<String> vertices() {
    return vertices;
  }

  /** Adds an edge and returns its row. */
  public int addEdge(long source, long target, double weight) {
    prepare(weight);
    return edges.add(builder.code(source), builder.code(target), weight);
  }

  /** Adds an edge and returns its row. */
  public int addEdge(String source, String target, double weight) {
    prepare(weight);
    return edges.add(builder.code(source), builder.code(target), weight);
  }

  private void prepare(double weight) {
    weighted |= !Double.isNaN(weight);
    if (edges.size() == ReadLimits.ELEMENTS) {
      throw new TooManyEdgesException();
    }
  }

  /** Returns the number of edges so far. */
  public long edgeCount() {
    return builder.edgeCount() + edges.size();
  }

  /** Returns the labels and properties of the vertices. */
  public TableDraft vertexProperties() {
    return vertexProperties;
  }

  /** Returns the labels and properties of the edges. */
  public TableDraft edgeProperties() {
    return edgeProperties;
  }

  /** Returns the graph. Notices about it as a whole are attributed to {@code file}. */
  public GraphData finish(InputFile file) throws GraphFormatException {
    boolean allUndirected = edges.size() > 0 && undirectedEdges.cardinality() == edges.size();
    boolean hasDirection = directed && !allUndirected;
    boolean mirror = hasDirection && !file.context().wantsUndirected();
    if (mirror && !undirectedEdges.isEmpty()) {
      file.notice(0, "some edges are directed, so each undirected one becomes two opposite ones");
    }
    reportLookAlikes(file);
    // A graph that the user wants undirected is built that way at once, unless its edges have
    // properties: those must come in the order that Graph.undirected() gives parallel edges.
    builder.setDirected(mirror || (hasDirection && !edgeProperties.isEmpty()));
    vertexProperties.settle(vertices.size(), builder::declareVertexColumn);
    edgeProperties.settle(edges.size(), builder::declareEdgeColumn);
    for (int row = 0; row < vertices.size(); row++) {
      builder.addVertex(vertices.get(row));
      vertexProperties.copy(row, builder);
    }
    for (int row = 0; row < edges.size(); row++) {
      int copies = mirror && undirectedEdges.get(row) && !edges.isLoop(row) ? 2 : 1;
      for (int flip = 0; flip < copies; flip++) {
        edges.copy(row, flip, weighted, builder);
        edgeProperties.copy(row, builder);
      }
      edges.release(row);
    }
    return builder.build();
  }

  /**
   * Reports two keys that differ only in Unicode, as when an accent is part of its letter in one
   * and a character of its own in the other.
   */
  private void reportLookAlikes(InputFile file) {
    for (String key : builder.textKeys()) {
      String usual = isAscii(key) ? key : Normalizer.normalize(key, Normalizer.Form.NFKC);
      if (!usual.equals(key) && (builder.hasTextKey(usual) || hasVertex(usual))) {
        String both = Text.quote(key) + " and " + Text.quote(usual);
        file.notice(0, both + " look alike, but differ in Unicode and are two vertices");
        return;
      }
    }
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** The graph has more than {@link ReadLimits#ELEMENTS} edges. */
  public static final class TooManyEdgesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyEdgesException() {
      super("only a plain numeric edge list may have more than " + ReadLimits.ELEMENTS + " edges");
    }
  }
}
