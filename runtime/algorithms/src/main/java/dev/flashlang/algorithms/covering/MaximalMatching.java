package dev.flashlang.algorithms.covering;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Finds a maximal matching. No two of its edges share an end, and no edge can be added, so it has
 * at least half as many edges as the largest matching.
 *
 * <p>Each pair of neighbours gets a random priority. In each round every free vertex proposes to
 * its best free neighbour, and two that propose to each other are matched. There are O(log m)
 * rounds with high probability, and each costs the edges of the vertices that can still be matched.
 *
 * <p>Direction and weights are ignored, and a loop is never matched. Of repeated edges, the result
 * holds the one with the lowest id.
 */
@FlashProgram
public final class MaximalMatching extends Vertex<MaximalMatching> {
  @Runtime @Nullable MaximalMatching mate;
  @Runtime private @Nullable MaximalMatching proposal;
  @Runtime private long edge;

  /** Returns the matched edges for the seed 0. */
  public static EdgeSet<Edge<MaximalMatching>> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns the matched edges.
   *
   * @param seed fixes the random priorities
   */
  public static EdgeSet<Edge<MaximalMatching>> run(Graph graph, @Default("0") long seed) {
    return mates(graph, seed)
        .filter(v -> v.mate != null && v.isBefore(v.mate))
        .pull(v -> v.bothE().where(e -> e.other() == v.mate), (v, e) -> v.edge = min(e.id()))
        .edges(v -> v.bothE().where(e -> e.id() == v.edge));
  }

  /** Returns every vertex, with its mate if it has one. */
  static VertexSet<MaximalMatching> mates(Graph graph, long seed) {
    var all = graph.vertices(MaximalMatching.class);
    var free = all;
    while (!free.isEmpty()) {
      free =
          free.local(v -> v.proposal = v.bestFreeNeighbour(seed))
              .filter(v -> v.proposal != null)
              .local(v -> v.mate = v.proposal.proposal == v ? v.proposal : null)
              .filter(v -> v.mate == null);
    }
    return all;
  }

  private @Nullable MaximalMatching bestFreeNeighbour(long seed) {
    MaximalMatching best = null;
    double bestPriority = -1;
    for (MaximalMatching w : both().where(v -> v != this && v.mate == null)) {
      // The lower end draws the priority, so that an edge has the same one from both ends.
      double priority = isBefore(w) ? random(seed + w.id()) : w.random(seed + id());
      if (priority > bestPriority) {
        best = w;
        bestPriority = priority;
      }
    }
    return best;
  }
}
