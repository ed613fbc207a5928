package dev.flashlang.jgrapht;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.threaded.LocalGraph;

/**
 * Shows a graph to JGraphT's algorithms and exporters, without copying it.
 *
 * <pre>{@code
 * var path = DijkstraShortestPath.findPathBetween(JGraphTViews.byKey(routes), "AUS", "WLG");
 * }</pre>
 *
 * <p>An edge is its {@link dev.flashlang.Edge#id() id}, and an undirected edge has its lower end as
 * the source. A view is safe to share, and each method that would change it throws {@link
 * UnsupportedOperationException}. Only a graph in this process's memory has a view.
 */
public final class JGraphTViews {
  private JGraphTViews() {}

  /** Returns a view in which a vertex is its {@link dev.flashlang.Vertex#id() id}. */
  public static org.jgrapht.Graph<Long, Long> byId(Graph graph) {
    GraphData data = LocalGraph.dataOf(graph);
    VertexIds ids = data.ids();
    return new JGraphTAdapter<>(
        data,
        new ComputedSet<>(
            ids.count(), ids::id, vertex -> vertex instanceof Long id ? ids.indexOf(id) : -1));
  }

  /** Returns a view in which a vertex is its {@link dev.flashlang.Vertex#key() key}. */
  public static org.jgrapht.Graph<String, Long> byKey(Graph graph) {
    GraphData data = LocalGraph.dataOf(graph);
    VertexIds ids = data.ids();
    return new JGraphTAdapter<>(
        data,
        new ComputedSet<>(
            ids.count(), ids::key, vertex -> vertex instanceof String key ? ids.indexOf(key) : -1));
  }
}
