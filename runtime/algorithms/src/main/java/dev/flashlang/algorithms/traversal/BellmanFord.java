package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.min;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Finds a lightest path from a source to each vertex, where weights may be negative.
 *
 * <p>Each round relaxes the edges of the vertices that improved in the round before, which takes
 * O(nm) work at worst. A negative cycle that the source reaches is an error. It shows as a cycle of
 * predecessors, which pointer jumping looks for in rounds 1, 2, 4, 8 and so on.
 *
 * <p>Edges are followed in their direction, and the lightest of repeated edges counts. A negative
 * loop or a negative undirected edge is a negative cycle.
 */
@FlashProgram
public final class BellmanFord extends Vertex<BellmanFord> {
  /** The sum of the weights from the source, or infinity if there is no path. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /** The vertex before this one on its path, if there is one. */
  @Runtime public @Nullable BellmanFord predecessor;

  @Runtime private double offer;
  @Runtime private @Nullable BellmanFord ancestor;

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   * @throws IllegalArgumentException if the source reaches a negative cycle
   */
  public static VertexSet<BellmanFord> run(Graph graph, @VertexId long source) {
    var all = graph.vertices(BellmanFord.class);
    var active = all.at(source).local(v -> v.distance = 0);
    for (long round = 1; !active.isEmpty(); round++) {
      active.push(u -> u.outE().where(e -> improves(e)), (u, e) -> e.dst().offer = min(through(e)));
      active =
          active
              .push(
                  u -> u.outE().where(e -> improves(e) && through(e) == e.dst().offer),
                  (u, e) -> e.dst().predecessor = first(u))
              .local(v -> v.distance = v.offer);
      if (Long.bitCount(round) == 1) {
        refuseCycle(all);
      }
    }
    return all;
  }

  private static double through(Edge<BellmanFord> e) {
    return e.src().distance + e.weight();
  }

  private static boolean improves(Edge<BellmanFord> e) {
    return through(e) < e.dst().distance;
  }

  /**
   * Throws if the predecessors form a cycle. A vertex that is reached by following them n times,
   * for n vertices, must lie on one.
   */
  private static void refuseCycle(VertexSet<BellmanFord> all) {
    var climbing = all.local(v -> v.ancestor = v.predecessor).filter(v -> v.ancestor != null);
    for (long steps = 1; steps < all.size(); steps *= 2) {
      climbing =
          climbing.local(v -> v.ancestor = v.ancestor.ancestor).filter(v -> v.ancestor != null);
    }
    if (!climbing.isEmpty()) {
      String key = climbing.push(v -> v.ancestor).first().key();
      throw new IllegalArgumentException("vertex " + key + " lies on a negative cycle");
    }
  }
}
