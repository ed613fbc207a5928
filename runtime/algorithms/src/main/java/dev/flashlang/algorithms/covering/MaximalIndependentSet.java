package dev.flashlang.algorithms.covering;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds a maximal independent set. No two members are neighbours, and every other vertex is next to
 * a member.
 *
 * <p>The vertices get a random order. In each round, those that come before all their undecided
 * neighbours join, and rule those neighbours out. There are O(log n) rounds with high probability,
 * and each costs the edges of the undecided vertices.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class MaximalIndependentSet extends Vertex<MaximalIndependentSet> {
  @Runtime private double priority;
  @Runtime private boolean member;
  @Runtime private boolean excluded;

  /** Returns the members for the seed 0. */
  public static VertexSet<MaximalIndependentSet> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns the members.
   *
   * @param seed fixes the random order of the vertices
   */
  public static VertexSet<MaximalIndependentSet> run(Graph graph, @Default("0") long seed) {
    var all = graph.vertices(MaximalIndependentSet.class);
    var undecided = all.local(v -> v.priority = v.random(seed));
    while (!undecided.isEmpty()) {
      undecided
          .filter(v -> v.both().where(w -> !w.excluded && w.precedes(v)).isEmpty())
          .local(v -> v.member = true)
          .push(Vertex::both)
          .local(v -> v.excluded = true);
      undecided = undecided.filter(v -> !v.member && !v.excluded);
    }
    return all.filter(v -> v.member);
  }

  private boolean precedes(MaximalIndependentSet other) {
    return priority > other.priority || (priority == other.priority && isBefore(other));
  }
}
