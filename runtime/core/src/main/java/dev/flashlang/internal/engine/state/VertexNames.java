package dev.flashlang.internal.engine.state;

import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ids, keys and labels of the vertices that a run has at some time. A vertex that {@code group}
 * made reports those of its <i>origin</i>, which is one of the graph's vertices.
 */
public final class VertexNames {
  private final VertexIds ids;
  private final IntFunction<String> labels;
  private final int graphVertices;
  private final int limit;

  /** By made vertex. A later instance may share the array, and fill in more of it. */
  private final int[] origins;

  /** Names the graph's vertices, and then one made vertex for each of {@code origins}. */
  public VertexNames(VertexIds ids, IntFunction<String> labels, int[] origins) {
    this(ids, labels, origins, ids.count() + origins.length);
  }

  private VertexNames(VertexIds ids, IntFunction<String> labels, int[] origins, int limit) {
    this.ids = ids;
    this.labels = labels;
    this.origins = origins;
    this.limit = limit;
    graphVertices = ids.count();
  }

  /** Returns the names once a vertex is made from each of {@code models}. Call it only once. */
  public VertexNames with(int[] models) {
    int made = limit - graphVertices;
    int[] next =
        origins.length - made >= models.length
            ? origins
            : Arrays.copyOf(origins, made + Math.max(made / 2, models.length));
    for (int i = 0; i < models.length; i++) {
      next[made + i] = origin(models[i]);
    }
    return new VertexNames(ids, labels, next, limit + models.length);
  }

  public VertexIds ids() {
    return ids;
  }

  /** Returns the number of vertices that {@code group} did not make. */
  public int graphVertices() {
    return graphVertices;
  }

  /** Returns a bound above every vertex. */
  public int limit() {
    return limit;
  }

  /** Returns the origin of each made vertex. */
  public int[] origins() {
    return Arrays.copyOf(origins, limit - graphVertices);
  }

  int origin(int vertex) {
    return vertex < graphVertices ? vertex : origins[vertex - graphVertices];
  }

  public long id(int vertex) {
    return ids.id(origin(vertex));
  }

  public String key(int vertex) {
    return ids.key(origin(vertex));
  }

  public String label(int vertex) {
    return labels.apply(origin(vertex));
  }

  /** Returns a vertex as a sink receives it, and {@code null} for -1. */
  public @Nullable Object cell(int vertex) {
    return vertex < 0 ? null : ids.cell(origin(vertex));
  }

  /** Returns a boxed value as a sink receives it: a list of vertices is a list of their keys. */
  public @Nullable Object cell(ValueType type, @Nullable Object value) {
    return ValueTypes.present(
        type, value, this::cell, list -> IntStream.of(list).mapToObj(this::cell).toList());
  }

  /** Returns the vertex of some graph that has the key of {@code vertex}, or -1. */
  public int indexIn(VertexIds graph, int vertex) {
    if (graph == ids) {
      return origin(vertex);
    }
    return graph.isNumeric() && ids.isNumeric()
        ? graph.indexOf(id(vertex))
        : graph.indexOf(key(vertex));
  }

  /** Returns the exception for reading a gap in the weights. */
  public RuntimeException missingWeight(int source, int target) {
    return new IllegalStateException(
        ("the edge from %s to %s has no weight: give one for such edges with --default-weight, or"
                + " with GraphReader.defaultWeight")
            .formatted(Text.printable(key(source)), Text.printable(key(target))));
  }
}
