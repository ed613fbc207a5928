package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Scores each vertex by the walks that end at it, a walk of k edges counting alpha to the power k.
 *
 * <p>A score is 1 plus alpha times the scores of the in-neighbours, and is not normalised. Each
 * iteration takes O(n + m) work. The sum converges only if alpha is below the reciprocal of the
 * largest eigenvalue, as the default always is. A run that does not converge is an error.
 *
 * <p>A loop is one incoming edge, and each repeated edge counts. Weights are ignored.
 */
@FlashProgram
public final class Katz extends Vertex<Katz> {
  /** The attenuated number of walks, the empty one included. */
  @Runtime public double score = 1;

  @Runtime private double previous;

  /** Returns every vertex, with an alpha of 0.85 over the largest in-degree. */
  public static VertexSet<Katz> run(Graph graph) {
    return run(graph, 0);
  }

  /** Returns every vertex, with a tolerance of 1e-10 and at most 1,000 iterations. */
  public static VertexSet<Katz> run(Graph graph, double alpha) {
    return run(graph, alpha, 1e-10, 1000);
  }

  /**
   * Returns every vertex.
   *
   * @param alpha the attenuation for each edge; 0 chooses 0.85 over the largest in-degree
   * @param tolerance stop when no score changes by more than this fraction of itself
   * @param maxIterations fail after this many iterations
   */
  public static VertexSet<Katz> run(
      Graph graph,
      @Default("0") double alpha,
      @Default("1e-10") double tolerance,
      @Default("1000") int maxIterations) {
    CentralityParameters.checkNotNegative("alpha", alpha);
    CentralityParameters.checkPositive("tolerance", tolerance);
    CentralityParameters.checkPositive("maxIterations", maxIterations);
    var all = graph.vertices(Katz.class);
    double factor = alpha > 0 ? alpha : 0.85 / Math.max(1, all.max(v -> v.in().size()).orElse(0));
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      var settled =
          all.local(v -> v.previous = v.score)
              .pull(Vertex::in, (v, u) -> v.score = sum(u.previous))
              .local(v -> v.score = 1 + factor * v.score)
              .filter(v -> v.score - v.previous <= tolerance * v.previous);
      if (settled.size() == all.size()) {
        return all;
      }
    }
    throw new IllegalArgumentException(
        "the scores did not converge in "
            + maxIterations
            + " iterations with alpha "
            + factor
            + "; lower alpha, or allow more iterations");
  }
}
