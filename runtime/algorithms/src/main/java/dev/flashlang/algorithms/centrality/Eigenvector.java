package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Scores each vertex in proportion to the sum of the scores of its in-neighbours.
 *
 * <p>The scores are the leading eigenvector of the adjacency matrix, with Euclidean length 1. Power
 * iteration adds each vertex's own score, so that it converges on bipartite graphs too, and each
 * iteration takes O(n + m) work. It is slow on long paths and on acyclic graphs: a {@code change}
 * above the tolerance shows that the iterations ran out.
 *
 * <p>A loop is one incoming edge, and each repeated edge counts. Weights are ignored.
 */
@FlashProgram
public final class Eigenvector extends Vertex<Eigenvector> {
  /** The entry of the eigenvector. */
  @Runtime public double score;

  /** How far the last iteration moved the score. */
  @Runtime public double change;

  @Runtime private double next;

  /** Returns every vertex, with a tolerance of 1e-10 and at most 1,000 iterations. */
  public static VertexSet<Eigenvector> run(Graph graph) {
    return run(graph, 1e-10, 1000);
  }

  /**
   * Returns every vertex.
   *
   * @param tolerance stop when no score changes by more than this
   * @param maxIterations stop after this many iterations in any case
   */
  public static VertexSet<Eigenvector> run(
      Graph graph, @Default("1e-10") double tolerance, @Default("1000") int maxIterations) {
    CentralityParameters.checkPositive("tolerance", tolerance);
    CentralityParameters.checkPositive("maxIterations", maxIterations);
    double start = 1 / Math.sqrt((double) graph.vertexCount());
    var all = graph.vertices(Eigenvector.class).local(v -> v.score = start);
    var moved = all;
    for (int iteration = 0; iteration < maxIterations && !moved.isEmpty(); iteration++) {
      double squares =
          all.pull(Vertex::in, (v, u) -> v.next = sum(u.score))
              .local(v -> v.next += v.score)
              .sumDouble(v -> v.next * v.next);
      double length = Math.sqrt(squares);
      moved = all.local(v -> v.moveTo(v.next / length)).filter(v -> v.change > tolerance);
    }
    return all;
  }

  private void moveTo(double value) {
    change = Math.abs(value - score);
    score = value;
  }
}
