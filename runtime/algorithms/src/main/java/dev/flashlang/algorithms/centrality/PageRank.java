package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Ranks each vertex by the share of time that a random surfer spends on it.
 *
 * <p>The surfer follows an outgoing edge with the probability {@code damping}. Otherwise, and from
 * a vertex without one, it jumps to any vertex. Power iteration starts from equal ranks, and each
 * iteration takes O(n + m) work. The ranks sum to 1.
 *
 * <p>A loop is one outgoing edge, and each repeated edge counts. Weights are ignored: {@link
 * WeightedPageRank} uses them.
 */
@FlashProgram("pagerank")
public final class PageRank extends Vertex<PageRank> {
  /** The share of time. */
  @Runtime public double rank;

  /** The part of its rank that goes along each outgoing edge. */
  @Runtime private double share;

  @Runtime private double inflow;
  @Runtime private boolean hasMoved;

  /** Returns every vertex, with a damping of 0.85 and a tolerance of 1e-10. */
  public static VertexSet<PageRank> run(Graph graph) {
    return run(graph, 0.85);
  }

  /** Returns every vertex, with a tolerance of 1e-10. */
  public static VertexSet<PageRank> run(Graph graph, double damping) {
    return run(graph, damping, 1e-10);
  }

  /** Returns every vertex, once no rank changes by more than {@code tolerance} of itself. */
  public static VertexSet<PageRank> run(Graph graph, double damping, double tolerance) {
    return run(graph, damping, tolerance, null);
  }

  /**
   * Returns every vertex.
   *
   * @param damping the probability of following an edge, below 1
   * @param tolerance stop when no rank changes by more than this fraction of itself
   * @param iterations if given, run exactly this many iterations, whatever the tolerance
   */
  public static VertexSet<PageRank> run(
      Graph graph,
      @Default("0.85") double damping,
      @Default("1e-10") double tolerance,
      @Nullable Integer iterations) {
    long enough = CentralityParameters.enoughIterations(damping, tolerance, graph.vertexCount());
    long count = iterations == null ? enough : iterations;
    CentralityParameters.checkNotNegative("iterations", count);
    boolean converges = iterations == null;
    double n = (double) graph.vertexCount();
    var all = graph.vertices(PageRank.class).local(v -> v.setRank(1 / n));
    var sinks = all.filter(v -> v.out().isEmpty());
    for (long iteration = 0; iteration < count; iteration++) {
      double jump = (1 - damping + damping * sinks.sumDouble(v -> v.rank)) / n;
      var moved =
          all.pull(Vertex::in, (v, u) -> v.inflow = sum(u.share))
              .local(
                  v -> {
                    double next = jump + damping * v.inflow;
                    v.hasMoved = converges && Math.abs(next - v.rank) > tolerance * next;
                    v.setRank(next);
                  })
              .filter(v -> v.hasMoved);
      if (converges && moved.isEmpty()) {
        break;
      }
    }
    return all;
  }

  private void setRank(double next) {
    rank = next;
    share = next / out().size();
  }
}
