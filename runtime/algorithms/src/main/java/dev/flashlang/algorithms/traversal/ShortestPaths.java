package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.lower;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Finds the length of the lightest path from a source to each vertex.
 *
 * <p>Distances spread from the source. On threads the engine takes the nearest vertices first, as
 * delta-stepping does. The work is close to O(n + m) on random weights, and O(nm) at worst.
 *
 * <p>Edges are followed in their direction, and the lightest of repeated edges counts. A negative
 * weight on an edge that the source reaches is refused: {@link BellmanFord} takes those.
 */
@FlashProgram("sssp")
public final class ShortestPaths extends Vertex<ShortestPaths> {

  /** The sum of the weights from the source, or infinity if there is no path. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /** Returns every vertex. */
  public static VertexSet<ShortestPaths> run(Graph graph, long source) {
    return run(graph, source, 0);
  }

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   * @param delta has no effect: the engine chooses how many vertices one step takes
   */
  public static VertexSet<ShortestPaths> run(
      Graph graph, @VertexId long source, @Default("0") double delta) {
    if (!(delta >= 0)) {
      throw new IllegalArgumentException("delta must not be negative, but is " + delta);
    }
    var all = graph.vertices(ShortestPaths.class);
    all.at(source)
        .local(v -> v.distance = 0)
        .spread(Vertex::outE, (u, e) -> e.dst().distance = lower(u.distance + length(e)));
    return all;
  }

  private static double length(Edge<ShortestPaths> e) {
    double weight = e.weight();
    if (!(weight >= 0)) {
      throw refusal(e.src().key(), e.dst().key(), weight);
    }
    return weight;
  }

  private static IllegalArgumentException refusal(String source, String target, double weight) {
    return new IllegalArgumentException(
        "the edge from "
            + source
            + " to "
            + target
            + " has the negative weight "
            + weight
            + "; use bellman-ford");
  }
}
