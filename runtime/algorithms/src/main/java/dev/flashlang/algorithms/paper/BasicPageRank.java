package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Ranks each vertex by PageRank with a damping of 0.85, in the plainest form.
 *
 * <p>Unlike the paper's listing it spreads the rank of sinks evenly, so the ranks sum to 1. It
 * stops when no rank changes by more than 1e-10 of itself. Each iteration takes O(n + m) work.
 *
 * <p>A loop is one outgoing edge, and each repeated edge counts. Weights are ignored.
 */
@FlashProgram("pagerank-basic")
public final class BasicPageRank extends Vertex<BasicPageRank> {
  /** The share of time that a random surfer spends here. */
  @Runtime public double rank;

  @Runtime private double next;

  /** Returns every vertex. */
  public static VertexSet<BasicPageRank> run(Graph graph) {
    double n = (double) graph.vertexCount();
    var all = graph.vertices(BasicPageRank.class).local(v -> v.next = 1 / n);
    do {
      double sunk = all.local(v -> v.rank = v.next).sumDouble(v -> v.out().isEmpty() ? v.rank : 0);
      all.pull(Vertex::in, (v, u) -> v.next = sum(u.rank / u.out().size()))
          .local(v -> v.next = 0.15 / n + 0.85 * (v.next + sunk / n));
    } while (!all.filter(v -> Math.abs(v.next - v.rank) > 1e-10 * v.rank).isEmpty());
    return all;
  }
}
