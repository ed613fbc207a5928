package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nearest of several sources for each vertex, and the hops from it.
 *
 * <p>One breadth-first search starts from all sources at once. It takes O(n + m) work, and one
 * round for each level.
 *
 * <p>Edges are followed in their direction. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("multi-source-bfs")
public final class MultiSourceSearch extends Vertex<MultiSourceSearch> {
  /** The hops from the nearest source, or -1 if there is no path. */
  @Runtime public int depth = -1;

  /** The nearest source, and the lowest on a tie, if there is one. */
  @Runtime public @Nullable MultiSourceSearch source;

  /**
   * Returns every vertex.
   *
   * @param sources the vertices to start from
   */
  public static VertexSet<MultiSourceSearch> run(Graph graph, @VertexId long... sources) {
    var all = graph.vertices(MultiSourceSearch.class);
    for (long source : sources) {
      all.at(source).local(v -> v.source = v);
    }
    var frontier = all.filter(v -> v.source != null);
    for (int round = 0; !frontier.isEmpty(); round++) {
      int depth = round;
      frontier =
          frontier
              .local(v -> v.depth = depth)
              .push(u -> u.out().where(v -> v.source == null), (u, v) -> v.source = min(u.source));
    }
    return all;
  }
}
