package dev.flashlang.jgrapht;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.GraphType;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/** A read-only JGraphT graph over Flash's stored adjacency, which copies no edge. */
final class JGraphTAdapter<V> extends AbstractGraph<V, Long> {
  private final GraphData data;
  private final ComputedSet<V> vertices;
  private final ComputedSet<Long> edges;
  private final GraphType type;

  JGraphTAdapter(GraphData data, ComputedSet<V> vertices) {
    this.data = data;
    this.vertices = vertices;
    int count = data.edgeIdCount();
    edges =
        new ComputedSet<>(
            count,
            id -> (long) id,
            edge -> edge instanceof Long id && id >= 0 && id < count ? id.intValue() : -1);
    // JGraphT's algorithms refuse a type that allows what they cannot handle, so allow no more.
    var builder = new DefaultGraphType.Builder();
    type =
        (data.isDirected() ? builder.directed() : builder.undirected())
            .allowSelfLoops(data.loopCount() > 0)
            .allowMultipleEdges(hasParallelEdges(data))
            .weighted(data.isWeighted())
            .modifiable(false)
            .build();
  }

  @Override
  public GraphType getType() {
    return type;
  }

  @Override
  public Set<V> vertexSet() {
    return vertices;
  }

  @Override
  public Set<Long> edgeSet() {
    return edges;
  }

  @Override
  public boolean containsVertex(@Nullable V vertex) {
    return vertices.contains(vertex);
  }

  @Override
  public boolean containsEdge(@Nullable Long edge) {
    return edges.contains(edge);
  }

  @Override
  public V getEdgeSource(Long edge) {
    return vertices.get(data.edgeSource(idOf(edge)));
  }

  @Override
  public V getEdgeTarget(Long edge) {
    return vertices.get(data.edgeTarget(idOf(edge)));
  }

  @Override
  public double getEdgeWeight(Long edge) {
    double weight = data.edgeWeight(idOf(edge));
    if (Double.isNaN(weight)) {
      throw new IllegalStateException(
          "the edge from "
              + getEdgeSource(edge)
              + " to "
              + getEdgeTarget(edge)
              + " has no weight: read the graph with a default weight");
    }
    return weight;
  }

  @Override
  public @Nullable Long getEdge(@Nullable V source, @Nullable V target) {
    Set<Long> all = getAllEdges(source, target);
    return all == null || all.isEmpty() ? null : all.iterator().next();
  }

  @Override
  public @Nullable Set<Long> getAllEdges(@Nullable V source, @Nullable V target) {
    int from = vertices.indexOf(source);
    int to = vertices.indexOf(target);
    if (from < 0 || to < 0) {
      return null;
    }
    Segment segment = data.adjacency(Direction.OUT, true).segment(from);
    return edgesBetween(
        segment, Csr.lowerBound(segment, from, to), Csr.lowerBound(segment, from, to + 1));
  }

  @Override
  public Set<Long> outgoingEdgesOf(V vertex) {
    return edgesOf(indexOf(vertex), Direction.OUT);
  }

  @Override
  public Set<Long> incomingEdgesOf(V vertex) {
    return edgesOf(indexOf(vertex), Direction.IN);
  }

  @Override
  public Set<Long> edgesOf(V vertex) {
    return edgesOf(indexOf(vertex), Direction.BOTH);
  }

  @Override
  public int outDegreeOf(V vertex) {
    return degreeOf(indexOf(vertex), Direction.OUT);
  }

  @Override
  public int inDegreeOf(V vertex) {
    return degreeOf(indexOf(vertex), Direction.IN);
  }

  @Override
  public int degreeOf(V vertex) {
    return data.isDirected() ? outDegreeOf(vertex) + inDegreeOf(vertex) : outDegreeOf(vertex);
  }

  @Override
  public @Nullable Supplier<V> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<Long> getEdgeSupplier() {
    return null;
  }

  @Override
  public V addVertex() {
    throw readOnly();
  }

  @Override
  public boolean addVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public Long addEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public boolean addEdge(V source, V target, Long edge) {
    throw readOnly();
  }

  @Override
  public boolean removeVertex(V vertex) {
    throw readOnly();
  }

  @Override
  public Long removeEdge(V source, V target) {
    throw readOnly();
  }

  @Override
  public boolean removeEdge(Long edge) {
    throw readOnly();
  }

  @Override
  public void setEdgeWeight(Long edge, double weight) {
    throw readOnly();
  }

  private Set<Long> edgesOf(int vertex, Direction direction) {
    Segment segment = data.adjacency(direction, true).segment(vertex);
    return edgesBetween(segment, segment.start(vertex), segment.end(vertex));
  }

  /** JGraphT counts an undirected loop twice, where a row holds it once. */
  private int degreeOf(int vertex, Direction direction) {
    Csr rows = data.adjacency(direction, false);
    if (data.isDirected()) {
      return rows.degree(vertex);
    }
    Segment segment = rows.segment(vertex);
    int loops =
        Csr.lowerBound(segment, vertex, vertex + 1) - Csr.lowerBound(segment, vertex, vertex);
    return rows.degree(vertex) + loops;
  }

  private int indexOf(V vertex) {
    int index = vertices.indexOf(requireNonNull(vertex, "vertex"));
    if (index < 0) {
      throw new IllegalArgumentException("the graph has no vertex " + vertex);
    }
    return index;
  }

  private int idOf(Long edge) {
    int id = edges.indexOf(requireNonNull(edge, "edge"));
    if (id < 0) {
      throw new IllegalArgumentException("the graph has no edge " + edge);
    }
    return id;
  }

  /** Returns the edges of some entries by id. A directed loop may be two entries. */
  private static Set<Long> edgesBetween(Segment segment, int start, int end) {
    int[] ids = Arrays.copyOfRange(requireNonNull(segment.edgeIds()), start, end);
    Arrays.sort(ids);
    int distinct = 0;
    for (int i = 0; i < ids.length; i++) {
      if (distinct == 0 || ids[i] != ids[distinct - 1]) {
        ids[distinct++] = ids[i];
      }
    }
    int size = distinct;
    return new ComputedSet<>(
        size,
        index -> (long) ids[index],
        edge ->
            edge instanceof Long id && id == id.intValue()
                ? Math.max(-1, Arrays.binarySearch(ids, 0, size, id.intValue()))
                : -1);
  }

  private static boolean hasParallelEdges(GraphData data) {
    Csr rows = data.adjacency(Direction.OUT, false);
    return IntStream.range(0, data.vertexCount())
        .anyMatch(vertex -> hasRepeat(rows.segment(vertex), vertex));
  }

  private static boolean hasRepeat(Segment segment, int vertex) {
    int[] targets = segment.targets();
    for (int i = segment.start(vertex) + 1; i < segment.end(vertex); i++) {
      if (targets[i] == targets[i - 1]) {
        return true;
      }
    }
    return false;
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("a view of a Flash graph is read-only");
  }
}
