package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.first;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;
import dev.flashlang.annotations.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Finds a lightest path from a source to each vertex, as a tree of predecessors.
 *
 * <p>After {@link ShortestPaths}, a breadth-first search follows the edges that lie on lightest
 * paths, which adds O(n + m) work. Of the lightest paths it thus takes one with the fewest edges,
 * and edges of weight 0 cannot close a cycle.
 *
 * <p>Edges are followed in their direction, and the lightest of repeated edges counts. A negative
 * weight on an edge that the source reaches is refused.
 */
@FlashProgram
public final class ShortestPathTree extends Vertex<ShortestPathTree> {
  /** The sum of the weights from the source, or infinity if there is no path. */
  @Runtime public double distance;

  /** The vertex before this one on its path, if there is one. */
  @Runtime public @Nullable ShortestPathTree predecessor;

  @Static private double shortest;
  @Runtime private boolean inTree;

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   */
  public static VertexSet<ShortestPathTree> run(Graph graph, @VertexId long source) {
    var all =
        graph
            .withProperty("shortest", ShortestPaths.run(graph, source), v -> v.distance)
            .vertices(ShortestPathTree.class)
            .local(v -> v.distance = v.shortest);
    var frontier = all.at(source);
    while (!frontier.isEmpty()) {
      frontier =
          frontier
              .local(v -> v.inTree = true)
              .push(
                  u -> u.outE().where(e -> !e.dst().inTree && isTight(e)),
                  (u, e) -> e.dst().predecessor = first(u));
    }
    return all;
  }

  private static boolean isTight(Edge<ShortestPathTree> e) {
    double distance = e.src().distance + e.weight();
    return distance == e.dst().distance && distance < Double.POSITIVE_INFINITY;
  }
}
