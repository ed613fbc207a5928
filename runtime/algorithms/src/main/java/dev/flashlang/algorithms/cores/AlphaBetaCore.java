package dev.flashlang.algorithms.cores;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds the (alpha, beta)-core of a bipartite graph. That is the largest subgraph in which each
 * left vertex has at least alpha neighbours and each right vertex at least beta.
 *
 * <p>Vertices that fall short are peeled off in rounds, and each round visits only their edges. The
 * work is O(n + m).
 *
 * <p>An edge leads from its left end to its right end. A vertex with edges in both directions plays
 * both parts, each on its own, so any graph will do. In an undirected bipartite graph, the left
 * members of either side and the right members of the other make up a core. Weights, loops and
 * repeated edges are ignored.
 */
@FlashProgram
public final class AlphaBetaCore extends Vertex<AlphaBetaCore> {
  /** Whether the vertex is in the core as a source of edges. */
  @Runtime public boolean left = true;

  /** Whether the vertex is in the core as a target of edges. */
  @Runtime public boolean right = true;

  @Runtime private int targets;
  @Runtime private int sources;

  /** Returns the vertices of the (2, 2)-core. */
  public static VertexSet<AlphaBetaCore> run(Graph graph) {
    return run(graph, 2, 2);
  }

  /**
   * Returns the vertices of the core.
   *
   * @param alpha the fewest neighbours of a left vertex, at least 1
   * @param beta the fewest neighbours of a right vertex, at least 1
   */
  public static VertexSet<AlphaBetaCore> run(
      Graph graph, @Default("2") int alpha, @Default("2") int beta) {
    if (alpha < 1 || beta < 1) {
      throw new IllegalArgumentException(
          "alpha and beta must be at least 1, but are " + alpha + " and " + beta);
    }
    var all = graph.simple().vertices(AlphaBetaCore.class);
    var weakened = all.local(v -> v.targets = v.out().size()).local(v -> v.sources = v.in().size());
    while (!weakened.isEmpty()) {
      var onTheRight =
          weakened
              .filter(v -> v.left && v.targets < alpha)
              .local(v -> v.left = false)
              .push(u -> u.out().where(v -> v.right), (u, v) -> v.sources -= sum(1));
      var onTheLeft =
          weakened
              .filter(v -> v.right && v.sources < beta)
              .local(v -> v.right = false)
              .push(u -> u.in().where(v -> v.left), (u, v) -> v.targets -= sum(1));
      weakened = onTheLeft.union(onTheRight);
    }
    return all.filter(v -> v.left || v.right);
  }
}
