package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Ranks each vertex by a form of PageRank in which vertices with few outgoing edges count for less.
 *
 * <p>As Li and Willett define it, a rank is 1 - damping, plus damping times the sum over the
 * in-neighbours of their rank divided by their out-degree plus the mean out-degree. The ranks are
 * not normalised. Each iteration takes O(n + m) work.
 *
 * <p>A loop is one outgoing edge, and each repeated edge counts. Weights are ignored.
 */
@FlashProgram
public final class ArticleRank extends Vertex<ArticleRank> {
  /** The rank, at least 1 - damping. */
  @Runtime public double rank;

  @Runtime private double previous;
  @Runtime private double share;

  /** Returns every vertex, with a damping of 0.85 and a tolerance of 1e-10. */
  public static VertexSet<ArticleRank> run(Graph graph) {
    return run(graph, 0.85, 1e-10);
  }

  /**
   * Returns every vertex.
   *
   * @param damping the weight of the in-neighbours, below 1
   * @param tolerance stop when no rank changes by more than this fraction of itself
   */
  public static VertexSet<ArticleRank> run(
      Graph graph, @Default("0.85") double damping, @Default("1e-10") double tolerance) {
    CentralityParameters.checkDamping(damping);
    CentralityParameters.checkPositive("tolerance", tolerance);
    var all = graph.vertices(ArticleRank.class).local(v -> v.rank = 1 - damping);
    double meanDegree = all.sumDouble(v -> v.out().size()) / (double) all.size();
    // Ranks only rise and are bounded, so rounding cannot keep this loop going.
    var moved = all;
    while (!moved.isEmpty()) {
      moved =
          all.local(
                  v -> {
                    v.previous = v.rank;
                    v.share = v.rank / (v.out().size() + meanDegree);
                  })
              .pull(Vertex::in, (v, u) -> v.rank = sum(u.share))
              .local(v -> v.rank = 1 - damping + damping * v.rank)
              .filter(v -> v.rank - v.previous > tolerance * v.rank);
    }
    return all;
  }
}
