package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.Bitmaps;
import dev.flashlang.internal.storage.container.Lazy;
import dev.flashlang.internal.storage.segment.SegmentArrays;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable property graph as plain data, safe to share between threads.
 *
 * <p>A vertex is an index from 0, in id order. An edge's id is its rank by source, target, weight
 * and input order, where an undirected edge has its lower end as the source. Only the outgoing
 * edges exist at first; everything else is built in parallel when first asked for, and kept. A view
 * that would change nothing is the same object.
 */
public final class GraphData {
  private final VertexIds ids;
  private final StaticTable vertexTable;
  private final StoredEdges edges;
  private final Lazy<GraphData> undirected = new Lazy<>();
  private final Lazy<GraphData> reversed = new Lazy<>();
  private final Lazy<GraphData> simple = new Lazy<>();

  GraphData(VertexIds ids, StaticTable vertexTable, StoredEdges edges) {
    this.ids = ids;
    this.vertexTable = vertexTable;
    this.edges = edges;
  }

  /**
   * Wraps parts that the caller has checked.
   *
   * @param out sorted rows; for an undirected graph, with each edge at both ends and a loop once
   */
  public static GraphData of(
      boolean directed,
      long edgeCount,
      VertexIds ids,
      Csr out,
      StaticTable vertexTable,
      StaticTable edgeTable) {
    return new GraphData(ids, vertexTable, new StoredEdges(directed, edgeCount, out, edgeTable));
  }

  public int vertexCount() {
    return ids.count();
  }

  /** Returns the number of edges. An undirected edge counts once. */
  public long edgeCount() {
    return edges.edgeCount;
  }

  public long loopCount() {
    return edges.loopCount();
  }

  public boolean isDirected() {
    return edges.directed;
  }

  public boolean isWeighted() {
    return edges.out.weightType() != WeightType.NONE;
  }

  public boolean hasWeightGaps() {
    return edges.hasWeightGaps();
  }

  public VertexIds ids() {
    return ids;
  }

  /** Returns the edges in a direction. In an undirected graph all directions are the same. */
  public Csr adjacency(Direction direction, boolean withEdgeIds) {
    return edges.adjacency(direction, withEdgeIds);
  }

  /** Returns whether the edges in a direction have been built already. */
  public boolean hasAdjacency(Direction direction) {
    return edges.hasAdjacency(direction);
  }

  /** Returns the label of a vertex, or the empty string. */
  public String label(int vertex) {
    return vertexTable.label(vertex);
  }

  /** Returns the label of an edge, or the empty string. */
  public String edgeLabel(int edgeId) {
    return edges.properties.label(edgeId);
  }

  public StaticTable vertexTable() {
    return vertexTable;
  }

  public StaticTable edgeTable() {
    return edges.properties;
  }

  /** Returns the labels, with a gap for each vertex that has none, or {@code null} if none has. */
  public @Nullable Column vertexLabels() {
    return vertexTable.labels();
  }

  /** Returns the labels, with a gap for each edge that has none, or {@code null} if none has. */
  public @Nullable Column edgeLabels() {
    return edges.properties.labels();
  }

  public Map<String, Column> vertexColumns() {
    return vertexTable.columns();
  }

  /** Returns the edge properties, whose rows are edge ids. */
  public Map<String, Column> edgeColumns() {
    return edges.properties.columns();
  }

  /**
   * Returns the number of edges, for a column with a row for each.
   *
   * @throws GraphTooLargeException if no array is that long
   */
  public int edgeIdCount() {
    return edges.edgeIdCount();
  }

  public int edgeSource(int edgeId) {
    return edges.source(edgeId);
  }

  public int edgeTarget(int edgeId) {
    int source = edges.source(edgeId);
    return edges.out.segment(source).targets()[edges.position(source, edgeId)];
  }

  /** Returns the weight of an edge, or NaN for a gap. */
  public double edgeWeight(int edgeId) {
    int source = edges.source(edgeId);
    return edges.out.segment(source).weight(edges.position(source, edgeId));
  }

  /** Returns about how much heap the graph holds with the directions built so far, but no views. */
  public long memoryBytes() {
    return ids.memoryBytes() + vertexTable.memoryBytes() + edges.memoryBytes();
  }

  /** Returns the same edges without direction. */
  public GraphData undirected() {
    return undirected.get(() -> with(edges.undirected()));
  }

  /** Returns the graph with every edge turned round. */
  public GraphData reversed() {
    return reversed.get(
        () -> {
          GraphData result = with(edges.reversed());
          if (result != this) {
            result.reversed.preset(this);
          }
          return result;
        });
  }

  /**
   * Returns the graph without loops, and with only the first of parallel edges, which is the
   * lightest.
   */
  public GraphData simple() {
    return simple.get(() -> with(edges.simple()));
  }

  /** Returns the vertices whose bits are set, and the edges between them. */
  public GraphData subgraph(long[] members) {
    int[] kept = IntStream.range(0, vertexCount()).filter(v -> Bitmaps.get(members, v)).toArray();
    if (kept.length == vertexCount()) {
      return this;
    }
    return with(kept, edges.select(kept, positions(kept)));
  }

  /**
   * Merges each vertex into its representative, in one step: the vertices of the result are those
   * that represent some vertex. Edges with the same new ends become one, with the sum of their
   * weights and no label or property.
   */
  public GraphData contract(int[] representative) {
    boolean[] chosen = new boolean[vertexCount()];
    for (int v = 0; v < chosen.length; v++) {
      chosen[representative[v]] = true;
    }
    int[] kept = IntStream.range(0, chosen.length).filter(v -> chosen[v]).toArray();
    int[] position = positions(kept);
    int[] moved = new int[chosen.length];
    Arrays.setAll(moved, v -> position[representative[v]]);
    return with(kept, edges.contract(moved, kept.length));
  }

  /** Returns the graph with a vertex property added or replaced. */
  public GraphData withColumn(String name, Column column) {
    if (column.size() != vertexCount()) {
      throw new IllegalArgumentException(
          "a column of " + column.size() + " rows does not fit " + vertexCount() + " vertices");
    }
    return new GraphData(ids, vertexTable.with(name, column), edges);
  }

  /** Returns the graph with {@code weight} in each gap of its weights. */
  public GraphData withDefaultWeight(double weight) {
    return with(edges.withDefaultWeight(weight));
  }

  /**
   * Returns the graph with new weights, of at most 24 bits.
   *
   * @param weight the weight between two vertices; symmetric if the graph is undirected
   */
  public GraphData withWeights(IntBinaryOperator weight) {
    Csr weighted = edges.out.map(SegmentArrays::withNarrowWeights);
    weighted.forEachRange((segment, from, to) -> weigh(segment, from, to, weight));
    return with(new StoredEdges(isDirected(), edgeCount(), weighted, edges.properties));
  }

  private static void weigh(Segment segment, int from, int to, IntBinaryOperator weight) {
    int[] targets = segment.targets();
    for (int v = from; v < to; v++) {
      for (int i = segment.start(v); i < segment.end(v); i++) {
        SegmentArrays.setWeight(segment, i, weight.applyAsInt(v, targets[i]));
      }
    }
  }

  private GraphData with(StoredEdges changed) {
    return changed == edges ? this : new GraphData(ids, vertexTable, changed);
  }

  private GraphData with(int[] kept, StoredEdges changed) {
    if (kept.length == vertexCount()) {
      return with(changed);
    }
    return new GraphData(ids.select(kept), vertexTable.select(kept), changed);
  }

  private int[] positions(int[] kept) {
    int[] position = new int[vertexCount()];
    Arrays.fill(position, -1);
    for (int i = 0; i < kept.length; i++) {
      position[kept[i]] = i;
    }
    return position;
  }
}
