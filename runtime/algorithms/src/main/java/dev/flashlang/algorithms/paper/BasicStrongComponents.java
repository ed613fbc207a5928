package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Labels strongly connected components by colouring forward and collecting backward, as the paper
 * does.
 *
 * <p>Each remaining vertex takes the lowest vertex that reaches it as its colour. The owner of a
 * colour then collects the vertices of that colour that reach it. A pass takes O(dm) work for a
 * diameter d, and a chain of components can need one pass for each.
 *
 * <p>An undirected edge leads both ways. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("scc-basic")
public final class BasicStrongComponents extends Vertex<BasicStrongComponents> {
  /** The lowest vertex of the component. */
  @Runtime public BasicStrongComponents component;

  @Runtime private BasicStrongComponents offer;
  @Runtime private boolean done;

  /** Returns every vertex. */
  public static VertexSet<BasicStrongComponents> run(Graph graph) {
    var all = graph.vertices(BasicStrongComponents.class);
    for (var rest = all; !rest.isEmpty(); rest = rest.filter(v -> !v.done)) {
      var active = rest.local(v -> v.component = v);
      while (!active.isEmpty()) {
        active =
            active
                .push(u -> u.out().where(v -> !v.done), (u, v) -> v.offer = min(u.component))
                .filter(v -> v.offer.isBefore(v.component))
                .local(v -> v.component = v.offer);
      }
      active = rest.filter(v -> v.component == v);
      while (!active.isEmpty()) {
        active =
            active
                .local(v -> v.done = true)
                .push(u -> u.in().where(v -> !v.done).where(v -> v.component == u.component));
      }
    }
    return all;
  }
}
