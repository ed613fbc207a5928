package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.first;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Finds the number of hops from a source to each vertex, and a tree of such paths.
 *
 * <p>Each round claims the unseen neighbours of the frontier. The engine scatters from a small
 * frontier and gathers into a large one, so this is the direction-optimising search of Beamer et
 * al. It takes O(n + m) work, and one round for each level.
 *
 * <p>Edges are followed in their direction. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("bfs")
public final class BreadthFirstSearch extends Vertex<BreadthFirstSearch> {
  /** The hops from the source, or -1 if there is no path. */
  @Runtime public int depth = -1;

  /** The lowest in-neighbour one hop nearer to the source, if there is one. */
  @Runtime public @Nullable BreadthFirstSearch parent;

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   */
  public static VertexSet<BreadthFirstSearch> run(Graph graph, @VertexId long source) {
    var all = graph.vertices(BreadthFirstSearch.class);
    var frontier = all.at(source).local(v -> v.depth = 0);
    for (int round = 1; !frontier.isEmpty(); round++) {
      int depth = round;
      frontier =
          frontier
              .push(u -> u.out().where(v -> v.depth < 0), (u, v) -> v.parent = first(u))
              .local(v -> v.depth = depth);
    }
    return all;
  }
}
