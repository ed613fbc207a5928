package dev.flashlang.algorithms.community;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.BitSet;

/**
 * Colours the vertices so that no two neighbours are alike. A vertex's colour is at most its
 * degree; the number of colours is small, but need not be the least possible.
 *
 * <p>This is the method of Jones and Plassmann, with the largest degree first and ties at random. A
 * vertex waits for the neighbours that go before it, then takes the least colour that none of them
 * has. The work is O(n + m).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Colouring extends Vertex<Colouring> {
  /** The colour, from 0. */
  @Runtime public int colour = -1;

  @Runtime private double priority;
  @Runtime private int waiting;

  /** Returns every vertex, with its colour for the seed 0. */
  public static VertexSet<Colouring> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns every vertex, with its colour.
   *
   * @param seed fixes the random order among vertices of equal degree
   */
  public static VertexSet<Colouring> run(Graph graph, @Default("0") long seed) {
    var all = graph.undirected().simple().vertices(Colouring.class);
    var ready =
        all.local(v -> v.priority = v.out().size() + v.random(seed))
            .local(v -> v.waiting = v.out().where(w -> w.precedes(v)).size())
            .filter(v -> v.waiting == 0);
    while (!ready.isEmpty()) {
      ready =
          ready
              .local(v -> v.colour = v.leastFreeColour())
              .push(u -> u.out().where(v -> v.waiting > 0), (u, v) -> v.waiting -= sum(1))
              .filter(v -> v.waiting == 0);
    }
    return all;
  }

  private int leastFreeColour() {
    var taken = new BitSet();
    for (Colouring neighbour : out()) {
      if (neighbour.colour >= 0) {
        taken.set(neighbour.colour);
      }
    }
    return taken.nextClearBit(0);
  }

  private boolean precedes(Colouring other) {
    return priority > other.priority || (priority == other.priority && isBefore(other));
  }
}
