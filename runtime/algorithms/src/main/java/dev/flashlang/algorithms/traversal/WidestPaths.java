package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.max;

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
 * <p>Each round relaxes the edges of the vertices that improved in the round before. That takes
 * O(m) work for each edge of the longest path that is needed, so O(nm) at worst.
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
    var active = all.at(source).local(v -> v.width = Double.POSITIVE_INFINITY);
    while (!active.isEmpty()) {
      active =
          active.push(
              u -> u.outE().where(e -> Math.min(u.width, e.weight()) > e.dst().width),
              (u, e) -> e.dst().width = max(Math.min(u.width, e.weight())));
    }
    return all;
  }
}
