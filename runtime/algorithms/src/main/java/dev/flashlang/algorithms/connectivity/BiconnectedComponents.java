package dev.flashlang.algorithms.connectivity;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Labels each edge with its biconnected component. Two edges share one if a simple cycle passes
 * through both.
 *
 * <p>This is the method of Tarjan and Vishkin on a breadth-first forest. The forest takes O(n + m)
 * work, and a few rounds for each level. Then the lowest vertex of each component spreads over it,
 * which on threads takes close to O(n + m) work, and O(nm) at worst.
 *
 * <p>Direction and weights are ignored. Repeated edges share a component. A loop belongs to none,
 * and is left out.
 */
@FlashProgram("bcc")
public final class BiconnectedComponents extends Vertex<BiconnectedComponents> {
  @Static private int depth;
  @Static private long block;

  /** An edge with its component. */
  public static final class Member extends Edge<BiconnectedComponents> {
    /** A number that the edges of one component share with no other. */
    @Runtime public long component;
  }

  /** Returns every edge that is not a loop. A directed edge keeps its source and target. */
  public static EdgeSet<Member> run(Graph graph) {
    return BlockLabelling.label(graph)
        .vertices(BiconnectedComponents.class)
        .pull(
            v -> v.outE(Member.class),
            (v, e) -> e.component = v.depth > e.dst().depth ? v.block : e.dst().block)
        .edges(v -> v.outE(Member.class).where(e -> e.dst() != v));
  }
}
