package dev.flashlang.algorithms.measures;

import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Chooses k centres so that every vertex is few hops from one. The greatest distance is at most
 * twice the least possible.
 *
 * <p>This is Gonzalez's farthest-first method. Each new centre is the vertex farthest from those so
 * far, the one with the most edges on a tie, and a breadth-first search takes over the vertices to
 * which it is nearer. The work is O(k(n + m)).
 *
 * <p>Direction and weights are ignored. Loops and repeated edges only break ties. With more than k
 * components, some vertices get no centre.
 */
@FlashProgram("k-centre")
public final class KCentre extends Vertex<KCentre> {
  /** The nearest centre, the earliest on a tie, or {@code null} if none can be reached. */
  @Runtime public @Nullable KCentre centre;

  /** The number of hops to that centre: 0 for a centre, and infinite if there is none. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /** Returns every vertex, with the nearest of ten centres. */
  public static VertexSet<KCentre> run(Graph graph) {
    return run(graph, 10);
  }

  /**
   * Returns every vertex, with its nearest centre.
   *
   * @param k the number of centres, at least 1
   */
  public static VertexSet<KCentre> run(Graph graph, @Default("10") int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    var all = graph.vertices(KCentre.class);
    for (int i = 0; i < Math.min(k, all.size()); i++) {
      var frontier = all.order(desc(v -> v.distance), desc(v -> v.both().size())).limit(1);
      KCentre centre = frontier.first();
      for (int hops = 0; !frontier.isEmpty(); hops++) {
        int distance = hops;
        frontier =
            frontier
                .local(v -> v.centre = centre)
                .local(v -> v.distance = distance)
                .push(u -> u.both().where(v -> v.distance > distance + 1));
      }
    }
    return all;
  }
}
