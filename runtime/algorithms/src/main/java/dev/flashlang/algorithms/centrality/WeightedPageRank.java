package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Ranks each vertex as PageRank does, with edges chosen in proportion to their weights.
 *
 * <p>The method and the cost are those of {@link PageRank}. From a vertex whose outgoing weights
 * sum to 0, the surfer jumps to any vertex.
 *
 * <p>A loop is one outgoing edge, and the weights of repeated edges add up. A negative or infinite
 * weight is refused.
 */
@FlashProgram("weighted-pagerank")
public final class WeightedPageRank extends Vertex<WeightedPageRank> {
  /** The share of time. */
  @Runtime public double rank;

  @Runtime private double outWeight;
  @Runtime private double previous;
  @Runtime private double share;

  /** Returns every vertex, with a damping of 0.85 and a tolerance of 1e-10. */
  public static VertexSet<WeightedPageRank> run(Graph graph) {
    return run(graph, 0.85, 1e-10);
  }

  /**
   * Returns every vertex.
   *
   * @param damping the probability of following an edge, below 1
   * @param tolerance stop when no rank changes by more than this fraction of itself
   */
  public static VertexSet<WeightedPageRank> run(
      Graph graph, @Default("0.85") double damping, @Default("1e-10") double tolerance) {
    long left = CentralityParameters.enoughIterations(damping, tolerance, graph.vertexCount());
    double n = (double) graph.vertexCount();
    var all =
        graph
            .vertices(WeightedPageRank.class)
            .local(v -> v.rank = 1 / n)
            .pull(Vertex::outE, (v, e) -> v.outWeight = sum(checkedWeight(e)));
    var sinks = all.filter(v -> v.outWeight == 0);
    for (var moved = all; !moved.isEmpty() && left > 0; left--) {
      double jump = (1 - damping + damping * sinks.sumDouble(v -> v.rank)) / n;
      moved =
          all.local(
                  v -> {
                    v.previous = v.rank;
                    v.share = v.outWeight == 0 ? 0 : v.rank / v.outWeight;
                  })
              .pull(Vertex::inE, (v, e) -> v.rank = sum(e.src().share * e.weight()))
              .local(v -> v.rank = jump + damping * v.rank)
              .filter(v -> Math.abs(v.rank - v.previous) > tolerance * v.rank);
    }
    return all;
  }

  private static double checkedWeight(Edge<WeightedPageRank> e) {
    if (!(e.weight() >= 0 && Double.isFinite(e.weight()))) {
      throw new IllegalArgumentException(
          "weights must be finite and not negative, but the edge from "
              + e.src().key()
              + " to "
              + e.dst().key()
              + " has "
              + e.weight());
    }
    return e.weight();
  }
}
