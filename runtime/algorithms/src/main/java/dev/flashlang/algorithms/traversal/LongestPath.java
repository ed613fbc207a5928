package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.or;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Finds a heaviest path in a directed acyclic graph, and the heaviest that ends at each vertex.
 *
 * <p>Vertices are taken in topological order, and each extends the best path of an in-neighbour. It
 * takes O(n + m) work, and one round for each level. Ties go to the lowest vertex.
 *
 * <p>A path may start anywhere, and weights may be negative. The heaviest of repeated edges counts.
 * A cycle, a loop or an undirected edge is refused.
 */
@FlashProgram
public final class LongestPath extends Vertex<LongestPath> {
  /** The sum of the weights on the heaviest path that ends here. */
  @Runtime public double length;

  /** The vertex before this one on that path, if there is one. */
  @Runtime public @Nullable LongestPath predecessor;

  /** Whether this vertex lies on the heaviest path of the whole graph. */
  @Runtime public boolean critical;

  @Runtime private int waiting;

  /**
   * Returns every vertex.
   *
   * @throws IllegalArgumentException if the graph has a cycle
   */
  public static VertexSet<LongestPath> run(Graph graph) {
    var all = graph.vertices(LongestPath.class);
    var ready = all.local(v -> v.waiting = v.in().size()).filter(v -> v.waiting == 0);
    while (!ready.isEmpty()) {
      ready =
          ready
              .push(Vertex::out, (u, v) -> v.waiting -= sum(1))
              .filter(v -> v.waiting == 0)
              .local(v -> v.extendBestPath());
    }
    var blocked = all.filter(v -> v.waiting > 0);
    if (!blocked.isEmpty()) {
      throw TopologicalOrder.cycleIn(graph.subgraph(blocked));
    }
    all.order(desc(v -> v.length))
        .limit(1)
        .local(v -> v.critical = true)
        .spread(v -> v.predecessor, (v, before) -> before.critical |= or(v.critical));
    return all;
  }

  private void extendBestPath() {
    for (var e : inE()) {
      if (e.src().length + e.weight() > length) {
        length = e.src().length + e.weight();
        predecessor = e.src();
      }
    }
  }
}
