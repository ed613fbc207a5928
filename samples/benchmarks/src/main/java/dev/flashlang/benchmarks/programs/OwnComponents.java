package dev.flashlang.benchmarks.programs;

import static dev.flashlang.Aggregates.lower;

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

  /** Returns every vertex. */
  public static VertexSet<OwnComponents> run(Graph graph) {
    return graph
        .vertices(OwnComponents.class)
        .local(v -> v.root = v)
        .spread(Vertex::both, (u, v) -> v.root = lower(u.root));
  }
}
