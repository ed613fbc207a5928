package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Finds the length of the lightest path from a source by relaxing edges until nothing improves, as
 * the paper does.
 *
 * <p>It takes O(nm) work at worst.
 *
 * <p>Edges are followed in their direction, and the lightest of repeated edges counts. A negative
 * weight is refused.
 */
@FlashProgram("sssp-basic")
public final class BasicShortestPaths extends Vertex<BasicShortestPaths> {
  /** The sum of the weights from the source, or infinity if there is no path. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   */
  public static VertexSet<BasicShortestPaths> run(Graph graph, @VertexId long source) {
    var all = graph.vertices(BasicShortestPaths.class);
    var negative = all.edges(v -> v.outE().where(e -> e.weight() < 0)).stream().findFirst();
    if (negative.isPresent()) {
      throw new IllegalArgumentException(
          "an edge has the negative weight " + negative.get().weight() + "; use bellman-ford");
    }
    var active = all.at(source).local(v -> v.distance = 0);
    while (!active.isEmpty()) {
      active =
          active.push(
              u -> u.outE().where(e -> u.distance + e.weight() < e.dst().distance),
              (u, e) -> e.dst().distance = min(u.distance + e.weight()));
    }
    return all;
  }
}
