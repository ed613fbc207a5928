package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.lower;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Splits each component into two sides with no edge inside either, where that is possible.
 *
 * <p>A breadth-first search from the lowest vertex of each component alternates the sides. An edge
 * within a side closes an odd cycle, which marks its component. It takes O(n + m) work besides that
 * of {@link WeakComponents}. The graph is bipartite if no vertex is marked.
 *
 * <p>Direction, weights and repeated edges change nothing. A loop is an odd cycle.
 */
@FlashProgram("bipartite")
public final class Bipartition extends Vertex<Bipartition> {
  /** 0 on the side of the component's lowest vertex, 1 on the other, -1 if it has an odd cycle. */
  @Runtime public int side = -1;

  /** The lowest vertex of the component. */
  @Runtime private Bipartition root;

  /** Returns every vertex. */
  public static VertexSet<Bipartition> run(Graph graph) {
    var all = graph.vertices(Bipartition.class);
    all.local(v -> v.root = v).spread(Vertex::both, (u, v) -> v.root = lower(u.root));
    var frontier = all.filter(v -> v.root == v).local(v -> v.side = 0);
    for (int side = 1; !frontier.isEmpty(); side = 1 - side) {
      frontier = advance(frontier, side);
    }
    all.filter(Bipartition::clashes).push(v -> v.root).local(root -> root.side = -1);
    all.filter(v -> v.root.side < 0).local(v -> v.side = -1);
    return all;
  }

  /** Returns whether the whole graph is bipartite. It stops early if the first component is not. */
  public static boolean isBipartite(Graph graph) {
    var linked = graph.vertices(Bipartition.class).filter(v -> !v.out().isEmpty());
    var frontier = linked.limit(1).local(v -> v.side = 0);
    for (int side = 1; !frontier.isEmpty(); side = 1 - side) {
      if (!frontier.filter(Bipartition::clashes).isEmpty()) {
        return false;
      }
      frontier = advance(frontier, side);
    }
    return linked.filter(v -> v.side < 0).isEmpty() || run(graph).filter(v -> v.side < 0).isEmpty();
  }

  /** Puts the unseen neighbours of the frontier on a side, and returns them. */
  private static VertexSet<Bipartition> advance(VertexSet<Bipartition> frontier, int side) {
    return frontier.push(u -> u.both().where(v -> v.side < 0)).local(v -> v.side = side);
  }

  /** Returns whether an edge leads from this vertex to its own side. */
  private boolean clashes() {
    return !out().where(v -> v.side == side).isEmpty();
  }
}
