package dev.flashlang.benchmarks.programs;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/** Finds connected components, as the README's program does. */
@FlashProgram
public final class OwnComponents extends Vertex<OwnComponents> {
  /** The first vertex of the component. */
  @Runtime public OwnComponents root;

  @Runtime private OwnComponents offer;

  /** Returns every vertex. */
  public static VertexSet<OwnComponents> run(Graph graph) {
    var all = graph.vertices(OwnComponents.class);
    var active = all.local(v -> v.root = v);
    while (!active.isEmpty()) {
      active =
          active
              .push(Vertex::both, (u, v) -> v.offer = min(u.root))
              .filter(v -> v.offer.isBefore(v.root))
              .local(v -> v.root = v.offer);
    }
    return all;
  }
}
