package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.first;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Splits each component into two sides with no edge inside either, where that is possible.
 *
 * <p>A breadth-first search from the lowest vertex of each component alternates the sides. An edge
 * within a side closes an odd cycle, and a second search marks its component. After {@link
 * WeakComponents} it takes O(n + m) work. The graph is bipartite if no vertex is marked.
 *
 * <p>Direction, weights and repeated edges change nothing. A loop is an odd cycle.
 */
@FlashProgram("bipartite")
public final class Bipartition extends Vertex<Bipartition> {
  /** 0 on the side of the component's lowest vertex, 1 on the other, -1 if it has an odd cycle. */
  @Runtime public int side = -1;

  @Static
  @Default("false")
  private boolean root;

  /** Returns every vertex. */
  public static VertexSet<Bipartition> run(Graph graph) {
    var all = WeakComponents.markRoots(graph).vertices(Bipartition.class);
    var frontier = all.filter(v -> v.root).local(v -> v.side = 0);
    while (!frontier.isEmpty()) {
      frontier = advance(frontier);
    }
    var odd = clashes(all);
    while (!odd.isEmpty()) {
      odd = odd.local(v -> v.side = -1).push(u -> u.both().where(v -> v.side >= 0));
    }
    return all;
  }

  /** Returns whether the whole graph is bipartite. It stops early if the first component is not. */
  public static boolean isBipartite(Graph graph) {
    var linked = graph.vertices(Bipartition.class).filter(v -> !v.out().isEmpty());
    var frontier = linked.limit(1).local(v -> v.side = 0);
    while (!frontier.isEmpty()) {
      if (!clashes(frontier).isEmpty()) {
        return false;
      }
      frontier = advance(frontier);
    }
    return linked.filter(v -> v.side < 0).isEmpty() || run(graph).filter(v -> v.side < 0).isEmpty();
  }

  /** Puts the unseen neighbours of the frontier on the other side, and returns them. */
  private static VertexSet<Bipartition> advance(VertexSet<Bipartition> frontier) {
    return frontier.push(
        u -> u.both().where(v -> v.side < 0), (u, v) -> v.side = first(1 - u.side));
  }

  /** Returns the vertices to which one of these has an edge within its own side. */
  private static VertexSet<Bipartition> clashes(VertexSet<Bipartition> vertices) {
    return vertices.push(u -> u.out().where(v -> v.side == u.side));
  }
}
