package dev.flashlang.algorithms.covering;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds a small dominating set. Every vertex is a member or next to one, and the size is within a
 * factor of 2(1 + ln(d + 1)) of the least, where d is the greatest degree.
 *
 * <p>This is the greedy method, in parallel. The span of a vertex is how many it would newly
 * dominate. Each vertex that is not yet dominated votes for the greatest span among itself and its
 * neighbours, with ties at random, and a vertex that wins the votes of half its span joins. A round
 * costs the edges of the vertices that still have a span, and always adds a member.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class DominatingSet extends Vertex<DominatingSet> {
  @Runtime private boolean member;
  @Runtime private boolean dominated;
  @Runtime private int span;
  @Runtime private double priority;
  @Runtime private int votes;

  /** Returns the members for the seed 0. */
  public static VertexSet<DominatingSet> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns the members.
   *
   * @param seed fixes the random order among vertices of equal span
   */
  public static VertexSet<DominatingSet> run(Graph graph, @Default("0") long seed) {
    var all = graph.undirected().simple().vertices(DominatingSet.class);
    var candidates = all;
    while (!candidates.isEmpty()) {
      candidates =
          candidates
              .local(v -> v.span = v.out().where(w -> !w.dominated).size() + (v.dominated ? 0 : 1))
              .filter(v -> v.span > 0)
              .local(v -> v.priority = v.span + v.random(seed));
      candidates
          .filter(v -> !v.dominated)
          .push(DominatingSet::favourite, (u, v) -> v.votes = sum(1))
          .filter(v -> 2L * v.votes >= v.span)
          .local(v -> v.member = true)
          .local(v -> v.dominated = true)
          .push(Vertex::out)
          .local(v -> v.dominated = true);
    }
    return all.filter(v -> v.member);
  }

  private DominatingSet favourite() {
    DominatingSet best = this;
    for (DominatingSet w : out()) {
      if (w.priority > best.priority || (w.priority == best.priority && w.isBefore(best))) {
        best = w;
      }
    }
    return best;
  }
}
