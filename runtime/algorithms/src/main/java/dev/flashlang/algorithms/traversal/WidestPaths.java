package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.raise;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Finds the greatest width of a path from a source to each vertex. A path is as wide as its
 * lightest edge.
 *
 * <p>Widths spread from the source. On threads the engine takes the widest vertices first, so that
 * few send twice. The work is close to O(n + m) then, and O(nm) at worst.
 *
 * <p>Edges are followed in their direction, and the heaviest of repeated edges counts. Weights may
 * be negative. Loops change nothing.
 */
@FlashProgram("widest-path")
public final class WidestPaths extends Vertex<WidestPaths> {
  /** The width: infinity at the source, and negative infinity if there is no path. */
  @Runtime public double width = Double.NEGATIVE_INFINITY;

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   */
  public static VertexSet<WidestPaths> run(Graph graph, @VertexId long source) {
    var all = graph.vertices(WidestPaths.class);
    all.at(source)
        .local(v -> v.width = Double.POSITIVE_INFINITY)
        .spread(Vertex::outE, (u, e) -> e.dst().width = raise(Math.min(u.width, e.weight())));
    return all;
  }
}
