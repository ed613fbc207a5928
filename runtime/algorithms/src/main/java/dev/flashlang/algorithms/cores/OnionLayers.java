package dev.flashlang.algorithms.cores;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Gives each vertex its layer in the onion decomposition. A layer is all the vertices with at most
 * k neighbours outside the earlier layers, where k starts at 0 and rises only when there are none.
 *
 * <p>Each round peels one layer and visits only its edges, so the work is O(n + m).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class OnionLayers extends Vertex<OnionLayers> {
  /** The layer, from 1 at the outside. */
  @Runtime public int layer;

  /** The core number: the k at which the vertex was peeled. */
  @Runtime public int core;

  /** Returns every vertex, with its layer and core number. */
  public static VertexSet<OnionLayers> run(Graph graph) {
    var all = graph.undirected().simple().vertices(OnionLayers.class);
    var remaining = all.local(v -> v.core = v.out().size());
    int layers = 0;
    for (int level = 0; !remaining.isEmpty(); level++) {
      int k = level;
      var outermost = remaining.filter(v -> v.core == k);
      while (!outermost.isEmpty()) {
        int layer = ++layers;
        outermost =
            outermost
                .local(v -> v.layer = layer)
                .push(u -> u.out().where(v -> v.core > k), (u, v) -> v.core -= sum(1))
                .filter(v -> v.core <= k)
                .local(v -> v.core = k);
      }
      remaining = remaining.filter(v -> v.core > k);
    }
    return all;
  }
}
