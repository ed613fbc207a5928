package dev.flashlang.algorithms.cores;

import static dev.flashlang.Order.asc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Orders the vertices so that each has few neighbours after it. The most that any vertex has is the
 * graph's degeneracy, its greatest core number, and no order does better.
 *
 * <p>The order is by {@linkplain OnionLayers onion layer}, then by id. The work is O(m + n log n).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class DegeneracyOrder extends Vertex<DegeneracyOrder> {
  /** How many neighbours come later in the order. It is at most the vertex's core number. */
  @Runtime public int laterNeighbours;

  @Static private int layer;

  /** Returns every vertex, in a degeneracy order. */
  public static VertexSet<DegeneracyOrder> run(Graph graph) {
    Graph simple = graph.undirected().simple();
    return simple
        .withProperty("layer", OnionLayers.run(simple), v -> v.layer)
        .vertices(DegeneracyOrder.class)
        .local(v -> v.laterNeighbours = v.out().where(w -> v.precedes(w)).size())
        .order(asc(v -> v.layer));
  }

  private boolean precedes(DegeneracyOrder other) {
    return layer < other.layer || (layer == other.layer && isBefore(other));
  }
}
