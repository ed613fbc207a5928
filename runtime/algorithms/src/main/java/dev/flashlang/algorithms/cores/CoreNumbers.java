package dev.flashlang.algorithms.cores;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Gives each vertex its core number. That is the greatest k for which the vertex lies in a subgraph
 * where every vertex has at least k neighbours.
 *
 * <p>The vertices with the fewest neighbours left, k, are peeled off together, until all that
 * remain have more. The work is O(n + m), in one round for each {@linkplain OnionLayers onion
 * layer}.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram("core")
public final class CoreNumbers extends Vertex<CoreNumbers> {
  /** The core number. Until the vertex is peeled, it is the number of neighbours left. */
  @Runtime public int core;

  /** Returns every vertex, with its core number. */
  public static VertexSet<CoreNumbers> run(Graph graph) {
    var all = graph.undirected().simple().vertices(CoreNumbers.class);
    var remaining = all.local(v -> v.core = v.out().size());
    while (!remaining.isEmpty()) {
      remaining = peel(remaining, remaining.min(v -> v.core).orElseThrow());
    }
    return all;
  }

  /** Takes the k-core, whose least degree is k, and returns the (k + 1)-core. */
  private static VertexSet<CoreNumbers> peel(VertexSet<CoreNumbers> remaining, int k) {
    var layer = remaining.filter(v -> v.core == k);
    while (!layer.isEmpty()) {
      layer =
          layer
              .push(u -> u.out().where(v -> v.core > k), (u, v) -> v.core -= sum(1))
              .filter(v -> v.core <= k)
              .local(v -> v.core = k);
    }
    return remaining.filter(v -> v.core > k);
  }
}
