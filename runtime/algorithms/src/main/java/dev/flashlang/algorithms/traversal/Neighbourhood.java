package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.first;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Finds the vertices within a number of hops of a source.
 *
 * <p>A breadth-first search stops at that depth. It takes O(n) work besides the edges that it
 * follows.
 *
 * <p>Edges are followed in their direction. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("k-hop")
public final class Neighbourhood extends Vertex<Neighbourhood> {
  /** The hops from the source. */
  @Runtime public int depth = -1;

  /** Returns the vertices within two hops. */
  public static VertexSet<Neighbourhood> run(Graph graph, long source) {
    return run(graph, source, 2);
  }

  /**
   * Returns the vertices of the neighbourhood, the source among them.
   *
   * @param source the vertex to start from
   * @param hops the greatest number of edges to follow
   */
  public static VertexSet<Neighbourhood> run(
      Graph graph, @VertexId long source, @Default("2") int hops) {
    if (hops < 0) {
      throw new IllegalArgumentException("hops must not be negative, but is " + hops);
    }
    var all = graph.vertices(Neighbourhood.class);
    var frontier = all.at(source).local(v -> v.depth = 0);
    for (int round = 0; round < hops && !frontier.isEmpty(); round++) {
      frontier =
          frontier.push(
              u -> u.out().where(v -> v.depth < 0), (u, v) -> v.depth = first(u.depth + 1));
    }
    return all.filter(v -> v.depth >= 0);
  }
}
