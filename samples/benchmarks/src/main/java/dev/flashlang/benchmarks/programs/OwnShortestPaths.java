package dev.flashlang.benchmarks.programs;

import static dev.flashlang.Aggregates.lower;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds shortest paths under a cost function of its own. An edge costs twice its weight, so the
 * answer can be checked: each distance is twice that of plain shortest paths.
 */
@FlashProgram
public final class OwnShortestPaths extends Vertex<OwnShortestPaths> {
  /** The least cost of a path from the source, or infinity if there is none. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /** Returns every vertex. */
  public static VertexSet<OwnShortestPaths> run(Graph graph, long source) {
    var all = graph.vertices(OwnShortestPaths.class);
    all.at(source)
        .local(v -> v.distance = 0)
        .spread(Vertex::outE, (u, e) -> e.dst().distance = lower(u.distance + u.cost(e)));
    return all;
  }

  double cost(Edge<OwnShortestPaths> road) {
    return 2 * road.weight();
  }
}
