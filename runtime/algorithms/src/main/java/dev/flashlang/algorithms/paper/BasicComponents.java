package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Labels weakly connected components by spreading the lowest vertex, as the paper's first listing
 * does.
 *
 * <p>A vertex whose label fell offers it to its neighbours. That takes one round for each hop of
 * the diameter d, and O(dm) work.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram("cc-basic")
public final class BasicComponents extends Vertex<BasicComponents> {
  /** The lowest vertex of the component. */
  @Runtime public BasicComponents component;

  @Runtime private BasicComponents offer;

  /** Returns every vertex. */
  public static VertexSet<BasicComponents> run(Graph graph) {
    var all = graph.vertices(BasicComponents.class);
    var active = all.local(v -> v.component = v);
    while (!active.isEmpty()) {
      active =
          active
              .push(Vertex::both, (u, v) -> v.offer = min(u.component))
              .filter(v -> v.offer.isBefore(v.component))
              .local(v -> v.component = v.offer);
    }
    return all;
  }
}
