package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.lower;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Labels each vertex with the lowest vertex of its weakly connected component.
 *
 * <p>Each vertex spreads the lowest vertex that it knows. On threads the engine finds the result by
 * union-find, in close to O(n + m) work, and O(n) where one component holds most edges.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram("wcc")
public final class WeakComponents extends Vertex<WeakComponents> {
  /** The lowest vertex of the component. */
  @Runtime public WeakComponents component;

  /** Returns every vertex. */
  public static VertexSet<WeakComponents> run(Graph graph) {
    return graph
        .vertices(WeakComponents.class)
        .local(v -> v.component = v)
        .spread(Vertex::both, (u, v) -> v.component = lower(u.component));
  }
}
