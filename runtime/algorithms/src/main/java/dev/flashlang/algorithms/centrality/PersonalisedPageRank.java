package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Ranks each vertex as PageRank does, for a surfer who always jumps to one of the given sources.
 *
 * <p>Power iteration starts from the sources, and each iteration takes O(n + m) work. The ranks sum
 * to 1, and are 0 where no source reaches. A source that is given twice is twice as likely.
 *
 * <p>A loop is one outgoing edge, and each repeated edge counts. Weights are ignored.
 */
@FlashProgram("personalised-pagerank")
public final class PersonalisedPageRank extends Vertex<PersonalisedPageRank> {
  /** The share of time. */
  @Runtime public double rank;

  @Runtime private double preference;
  @Runtime private double previous;
  @Runtime private double share;

  /** Returns every vertex, with a damping of 0.85 and a tolerance of 1e-10. */
  public static VertexSet<PersonalisedPageRank> run(Graph graph, long... sources) {
    return run(graph, sources, 0.85, 1e-10);
  }

  /**
   * Returns every vertex.
   *
   * @param sources the vertices to jump to, at least one
   * @param damping the probability of following an edge, below 1
   * @param tolerance stop when the changes of all ranks sum to no more than this
   */
  public static VertexSet<PersonalisedPageRank> run(
      Graph graph,
      @VertexId long[] sources,
      @Default("0.85") double damping,
      @Default("1e-10") double tolerance) {
    CentralityParameters.checkPositive("the number of sources", sources.length);
    long left = CentralityParameters.enoughIterations(damping, tolerance, graph.vertexCount());
    var all = graph.vertices(PersonalisedPageRank.class);
    double each = 1.0 / sources.length;
    for (long source : sources) {
      all.at(source).local(v -> v.preference += each);
    }
    var sinks = all.local(v -> v.rank = v.preference).filter(v -> v.out().isEmpty());
    for (double change = Double.POSITIVE_INFINITY; change > tolerance && left > 0; left--) {
      double jump = 1 - damping + damping * sinks.sumDouble(v -> v.rank);
      change =
          all.local(
                  v -> {
                    v.previous = v.rank;
                    v.share = v.rank / v.out().size();
                  })
              .pull(Vertex::in, (v, u) -> v.rank = sum(u.share))
              .local(v -> v.rank = jump * v.preference + damping * v.rank)
              .sumDouble(v -> Math.abs(v.rank - v.previous));
    }
    return all;
  }
}
