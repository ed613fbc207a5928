package example;

import static dev.flashlang.Aggregates.lower;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/** Finds the groups of vertices that edges join, and names each after its lowest vertex. */
@FlashProgram
public final class Components extends Vertex<Components> {
  @Runtime public Components root;

  /** Returns every vertex, with the root of its group. */
  public static VertexSet<Components> run(Graph graph) {
    return graph
        .vertices(Components.class)
        .local(v -> v.root = v)
        .spread(Vertex::both, (u, v) -> v.root = lower(u.root));
  }
}
