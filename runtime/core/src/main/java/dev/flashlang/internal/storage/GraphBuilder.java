package dev.flashlang.internal.storage;

import dev.flashlang.internal.storage.container.LongDictionary;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.storage.segment.WeightType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Collects a graph at eight bytes an edge, plus its weight. An edge adds its ends, and a key that
 * spells an integer the usual way names the same vertex as that integer.
 *
 * <p>Only {@link #code(long)} and {@link #addEdges} may be called by several threads. Once the
 * edges cannot fit in the heap it only counts them, so that {@link #build} can say how much they
 * need.
 */
public final class GraphBuilder {
  private enum Last {
    NOTHING,
    VERTEX,
    EDGE
  }

  private VertexCodes codes = new VertexCodes();
  private StaticTableBuilder vertexTable = new StaticTableBuilder();
  private StaticTableBuilder edgeTable = new StaticTableBuilder();
  private final List<EdgeBatch> edges = new ArrayList<>();
  private final EdgeBatch openEdges = new EdgeBatch(0);

  // Each declared vertex is kept as a loop, so that it is numbered along with the edges' ends.
  private final List<EdgeBatch> vertices = new ArrayList<>();
  private final EdgeBatch openVertices = new EdgeBatch(0);
  private @Nullable LongDictionary declared;

  private WeightType weights = WeightType.NONE;
  private boolean directed = true;
  private long closedEdges;
  private long closedVertices;
  private int maxCode = -1;
  private Last last = Last.NOTHING;
  private int lastVertex;
  private boolean built;

  /** Once the graph has outgrown the heap, the bytes that each edge and vertex took until then. */
  private volatile double overflowRate;

  public void setDirected(boolean directed) {
    checkOpen();
    this.directed = directed;
  }

  /** Adds a vertex, or names an existing one for {@link #label} and {@link #property}. */
  public void addVertex(long id) {
    declare(code(id));
  }

  /** Adds a vertex, or names an existing one for {@link #label} and {@link #property}. */
  public void addVertex(String key) {
    declare(code(key));
  }

  /** Adds an edge of weight 1. */
  public void addEdge(long source, long target) {
    prepareEdge().add(code(source), code(target));
  }

  /** Adds an edge with a weight, which is NaN for a gap. */
  public void addEdge(long source, long target, double weight) {
    prepareEdge().add(code(source), code(target), weight);
  }

  /** Adds an edge of weight 1. */
  public void addEdge(String source, String target) {
    Objects.requireNonNull(target, "key");
    prepareEdge().add(code(source), code(target));
  }

  /** Adds an edge with a weight, which is NaN for a gap. */
  public void addEdge(String source, String target, double weight) {
    Objects.requireNonNull(target, "key");
    prepareEdge().add(code(source), code(target), weight);
  }

  /** Adds an edge of weight 1 between two {@linkplain #code codes}. */
  public void addCodedEdge(int source, int target) {
    prepareEdge().add(source, target);
  }

  /** Adds an edge between two {@linkplain #code codes}, with a weight that is NaN for a gap. */
  public void addCodedEdge(int source, int target, double weight) {
    prepareEdge().add(source, target, weight);
  }

  /** Returns what stands for an id in a batch for {@link #addEdges}. Any thread may call it. */
  public int code(long id) {
    if (id >= 0 && id <= Integer.MAX_VALUE) {
      return (int) id;
    }
    return hasOverflowed() ? 0 : codes.of(id);
  }

  /** Returns what stands for a key. Only one thread may call it. */
  public int code(String key) {
    Objects.requireNonNull(key, "key");
    return hasOverflowed() ? 0 : codes.of(key);
  }

  /**
   * Takes edges between {@linkplain #code codes} out of a batch. Several threads may call it at
   * once: edges without labels and properties give the same graph in any order.
   */
  public void addEdges(EdgeBatch batch) {
    EdgeBatch packed = batch.drain();
    int max = packed.maxEnd();
    synchronized (this) {
      checkOpen();
      closeEdges();
      keep(packed, max);
      last = Last.NOTHING;
    }
  }

  /** Labels the vertex or edge that was added last. */
  public void label(String label) {
    Objects.requireNonNull(label, "label");
    StaticTableBuilder table = lastTable("label");
    if (!hasOverflowed()) {
      table.label(lastKey(), label);
    }
  }

  /** Sets a property of the vertex or edge that was added last, as {@link ColumnBuilder} says. */
  public void property(String name, @Nullable Object value) {
    Objects.requireNonNull(name, "name");
    StaticTableBuilder table = lastTable("property");
    if (!hasOverflowed()) {
      table.column(name).set(lastKey(), value);
    }
  }

  /** Makes a vertex property exist, with at least the given type. */
  public void declareVertexColumn(String name, Column.Type type) {
    vertexTable.column(name).declare(type);
  }

  /** Makes an edge property exist, with at least the given type. */
  public void declareEdgeColumn(String name, Column.Type type) {
    edgeTable.column(name).declare(type);
  }

  /** Returns whether {@code addVertex} was called for an id. */
  public boolean hasVertex(long id) {
    checkFits();
    boolean known = (id >= 0 && id <= Integer.MAX_VALUE) || codes.ids.contains(id);
    return known && declared().contains(codes.of(id));
  }

  /** Returns whether {@code addVertex} was called for a key. */
  public boolean hasVertex(String key) {
    checkFits();
    OptionalLong id = VertexIds.parse(key);
    if (id.isPresent()) {
      return hasVertex(id.getAsLong());
    }
    int number = codes.keys.find(key);
    return number >= 0 && declared().contains(VertexCodes.ofKeyNumber(number));
  }

  /** Returns the keys so far that are no integers. */
  public List<String> textKeys() {
    return Collections.unmodifiableList(codes.keys.strings());
  }

  /** Returns whether a key that is no integer has come up, as a vertex or as the end of an edge. */
  public boolean hasTextKey(String key) {
    return codes.keys.find(key) >= 0;
  }

  public long edgeCount() {
    return closedEdges + openEdges.size();
  }

  /**
   * Returns the graph. The builder cannot be used afterwards.
   *
   * @throws GraphTooLargeException if it does not fit in the heap
   */
  public GraphData build() {
    checkOpen();
    closeEdges();
    closeVertices();
    built = true;
    try {
      checkFits();
      return GraphTooLargeException.guard(
          closedEdges, collectedBytes() + rowBytes(), this::assemble);
    } finally {
      release();
    }
  }

  private GraphData assemble() {
    var all = new ArrayList<>(edges);
    all.addAll(vertices);
    var numbering = new VertexNumbering(codes, all, maxCode);
    all.clear();
    vertices.clear();
    VertexIds ids = numbering.ids();
    StaticTable vertexProperties = vertexTable.build(ids.count(), numbering::indexOf);
    StaticTable edgeProperties =
        edgeTable.isEmpty()
            ? StaticTable.EMPTY
            : edgeTable.build(StoredEdges.checkEdgeIds(closedEdges), row -> row);
    var sorter =
        new CsrSorter(
            EdgeSource.of(edges),
            ids.count(),
            closedEdges,
            CsrSorter.Ends.of(directed),
            sideArrays());
    Csr rows = sorter.sort();
    release();
    return new GraphData(ids, vertexProperties, StoredEdges.derive(directed, rows, edgeProperties));
  }

  private void declare(int code) {
    checkOpen();
    if (openVertices.size() == EdgeBatch.TYPICAL_SIZE) {
      closeVertices();
    }
    openVertices.add(code, code);
    if (declared != null) {
      declared.intern(code);
    }
    last = Last.VERTEX;
    lastVertex = code;
  }

  private LongDictionary declared() {
    if (declared == null) {
      closeVertices();
      declared = new LongDictionary();
      for (EdgeBatch batch : vertices) {
        for (int code : batch.sources) {
          declared.intern(code);
        }
      }
    }
    return declared;
  }

  private EdgeBatch prepareEdge() {
    checkOpen();
    if (openEdges.size() == EdgeBatch.TYPICAL_SIZE) {
      closeEdges();
    }
    last = Last.EDGE;
    return openEdges;
  }

  private void closeEdges() {
    if (openEdges.size() > 0) {
      EdgeBatch packed = openEdges.drain();
      keep(packed, packed.maxEnd());
    }
  }

  private void keep(EdgeBatch packed, int max) {
    edges.add(packed);
    closedEdges += packed.size();
    weights = weights.widen(packed.weightType());
    maxCode = Math.max(maxCode, max);
    checkHeap();
  }

  private void closeVertices() {
    EdgeBatch packed = openVertices.drain();
    vertices.add(packed);
    closedVertices += packed.size();
    maxCode = Math.max(maxCode, packed.maxEnd());
    checkHeap();
  }

  private void checkHeap() {
    if (!hasOverflowed()) {
      long bytes = collectedBytes();
      long heap = Runtime.getRuntime().maxMemory();
      if (bytes + sideArrays().bytes(closedEdges) > heap || bytes > heap - heap / 5) {
        overflowRate = (double) bytes / rowCount();
      }
    }
    if (hasOverflowed()) {
      release();
    }
  }

  private void checkFits() {
    if (hasOverflowed()) {
      long vertexBytes = 16 * Math.min(maxCode + 1L, 2 * closedEdges + closedVertices);
      throw GraphTooLargeException.needsHeap(
          edgeCount(), (long) (overflowRate * rowCount()) + rowBytes() + vertexBytes);
    }
  }

  private long rowBytes() {
    return sideArrays().bytes(directed ? closedEdges : 2 * closedEdges);
  }

  private boolean hasOverflowed() {
    return overflowRate > 0;
  }

  private long rowCount() {
    return closedEdges + closedVertices;
  }

  private long collectedBytes() {
    return 2L * Integer.BYTES * rowCount()
        + weights.bytes() * closedEdges
        + 32L * codes.ids.size()
        + codes.keys.memoryBytes()
        + vertexTable.memoryBytes()
        + edgeTable.memoryBytes();
  }

  private Csr.SideArrays sideArrays() {
    return new Csr.SideArrays(weights, !edgeTable.isEmpty(), false);
  }

  private void release() {
    edges.clear();
    vertices.clear();
    declared = null;
    codes = new VertexCodes();
    vertexTable = new StaticTableBuilder();
    edgeTable = new StaticTableBuilder();
  }

  private StaticTableBuilder lastTable(String method) {
    checkOpen();
    if (last == Last.NOTHING) {
      throw new IllegalStateException(method + "() must follow addVertex() or addEdge()");
    }
    return last == Last.VERTEX ? vertexTable : edgeTable;
  }

  private int lastKey() {
    return last == Last.VERTEX ? lastVertex : StoredEdges.checkEdgeIds(edgeCount()) - 1;
  }

  private void checkOpen() {
    if (built) {
      throw new IllegalStateException("this builder has built its graph: start a new one");
    }
  }
}
