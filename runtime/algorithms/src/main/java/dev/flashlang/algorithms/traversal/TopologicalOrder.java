package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.asc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.HashSet;

/**
 * Orders the vertices so that every edge leads forward, or names a vertex on a cycle.
 *
 * <p>This is Kahn's method: each round takes the vertices whose in-neighbours have all been taken.
 * It takes O(n + m) work and one round for each level, and then sorts.
 *
 * <p>A loop or an undirected edge is a cycle. Weights and repeated edges change nothing.
 */
@FlashProgram
public final class TopologicalOrder extends Vertex<TopologicalOrder> {
  /** The most edges on a path that ends here. */
  @Runtime public int level;

  @Runtime private int waiting;

  /**
   * Returns every vertex, ordered by level and then by id.
   *
   * @throws IllegalArgumentException if the graph has a cycle
   */
  public static VertexSet<TopologicalOrder> run(Graph graph) {
    var all = graph.vertices(TopologicalOrder.class);
    var ready = all.local(v -> v.waiting = v.in().size()).filter(v -> v.waiting == 0);
    for (int round = 0; !ready.isEmpty(); round++) {
      int level = round;
      ready =
          ready
              .local(v -> v.level = level)
              .push(Vertex::out, (u, v) -> v.waiting -= sum(1))
              .filter(v -> v.waiting == 0);
    }
    var blocked = all.filter(v -> v.waiting > 0);
    if (!blocked.isEmpty()) {
      throw cycleIn(graph.subgraph(blocked));
    }
    return all.order(asc(v -> v.level));
  }

  /** Walks backwards until a vertex repeats, in a graph where each has an in-neighbour. */
  static IllegalArgumentException cycleIn(Graph blocked) {
    var seen = new HashSet<Long>();
    var vertex = blocked.vertices(TopologicalOrder.class).first();
    while (seen.add(vertex.id())) {
      vertex = vertex.in().get(0);
    }
    return new IllegalArgumentException(
        "the graph must be directed and acyclic, but vertex " + vertex.key() + " lies on a cycle");
  }
}
