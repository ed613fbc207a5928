package dev.flashlang.io;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.kernel.Direction;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a graph holds beyond its counts: loops, degrees, labels and properties.
 *
 * <p>A degree is the size of {@code out()}. Each method makes at most one pass over the vertices or
 * the edges.
 */
public final class GraphSummary {
  private final GraphData data;

  private GraphSummary(GraphData data) {
    this.data = data;
  }

  /** Describes a graph in this process's memory. */
  public static GraphSummary of(Graph graph) {
    return new GraphSummary(LocalGraph.dataOf(graph));
  }

  /** Returns whether the edges have weights of their own. */
  public boolean isWeighted() {
    return data.isWeighted();
  }

  /** Returns the number of edges from a vertex to itself. */
  public long loopCount() {
    return data.loopCount();
  }

  /** Returns the greatest degree, or 0 for a graph with no vertex. */
  public long maxDegree() {
    return degrees().max().orElse(0);
  }

  /**
   * Returns how many vertices have degree 0, 1, 2 to 3, 4 to 7 and so on, up to the last range that
   * has any.
   */
  public List<Long> degreeHistogram() {
    var counts = new long[Integer.SIZE];
    degrees().forEach(degree -> counts[Integer.SIZE - Integer.numberOfLeadingZeros(degree)]++);
    int length = counts.length;
    while (length > 0 && counts[length - 1] == 0) {
      length--;
    }
    return Arrays.stream(counts, 0, length).boxed().toList();
  }

  /** Returns how many vertices have each label, the commonest first. */
  public Map<String, Long> vertexLabels() {
    return count(data.vertexLabels());
  }

  /** Returns how many edges have each label, the commonest first. */
  public Map<String, Long> edgeLabels() {
    return count(data.edgeLabels());
  }

  /**
   * Returns the type that a {@code @Static} field needs for each vertex property: {@code String}, a
   * primitive, or its box where the property has gaps.
   */
  public Map<String, Class<?>> vertexProperties() {
    return types(data.vertexColumns());
  }

  /** Returns the types of the edge properties, as {@link #vertexProperties} does. */
  public Map<String, Class<?>> edgeProperties() {
    return types(data.edgeColumns());
  }

  /** Returns about how much heap the graph holds now. Following edges backwards adds to it. */
  public long memoryBytes() {
    return data.memoryBytes();
  }

  private IntStream degrees() {
    Csr out = data.adjacency(Direction.OUT, false);
    return IntStream.range(0, data.vertexCount()).map(out::degree);
  }

  private static Map<String, Long> count(@Nullable Column labels) {
    if (labels == null) {
      return Map.of();
    }
    List<String> names = labels.dictionary();
    var counts = new long[names.size()];
    for (int code : (int[]) labels.array()) {
      if (code >= 0) {
        counts[code]++;
      }
    }
    var sorted = new LinkedHashMap<String, Long>();
    IntStream.range(0, counts.length)
        .filter(code -> counts[code] > 0)
        .boxed()
        .sorted(Comparator.comparingLong((Integer code) -> -counts[code]).thenComparing(names::get))
        .forEachOrdered(code -> sorted.put(names.get(code), counts[code]));
    return Collections.unmodifiableMap(sorted);
  }

  private static Map<String, Class<?>> types(Map<String, Column> columns) {
    var types = new LinkedHashMap<String, Class<?>>();
    columns.forEach((name, column) -> types.put(name, fieldType(column)));
    return Collections.unmodifiableMap(types);
  }

  private static Class<?> fieldType(Column column) {
    Class<?> type = column.type().javaType();
    return column.hasGaps() ? MethodType.methodType(type).wrap().returnType() : type;
  }
}
