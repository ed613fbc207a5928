package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Scores each vertex as an authority, to which good hubs point, and as a hub, which points to good
 * authorities.
 *
 * <p>This is Kleinberg's HITS. Both vectors have Euclidean length 1, or are 0 in a graph without
 * edges. Each iteration takes O(n + m) work. A {@code change} above the tolerance shows that the
 * iterations ran out.
 *
 * <p>An undirected edge points both ways. A loop is one edge, and each repeated edge counts.
 * Weights are ignored.
 */
@FlashProgram
public final class Hits extends Vertex<Hits> {
  /** The score as an authority. */
  @Runtime public double authority;

  /** The score as a hub. */
  @Runtime public double hub = 1;

  /** How far the last iteration moved the two scores together. */
  @Runtime public double change;

  @Runtime private double next;

  /** Returns every vertex, with a tolerance of 1e-10 and at most 1,000 iterations. */
  public static VertexSet<Hits> run(Graph graph) {
    return run(graph, 1e-10, 1000);
  }

  /**
   * Returns every vertex.
   *
   * @param tolerance stop when the scores of no vertex change by more than this
   * @param maxIterations stop after this many iterations in any case
   */
  public static VertexSet<Hits> run(
      Graph graph, @Default("1e-10") double tolerance, @Default("1000") int maxIterations) {
    CentralityParameters.checkPositive("tolerance", tolerance);
    CentralityParameters.checkPositive("maxIterations", maxIterations);
    var all = graph.vertices(Hits.class);
    var moved = all;
    for (int iteration = 0; iteration < maxIterations && !moved.isEmpty(); iteration++) {
      all.pull(Vertex::in, (v, u) -> v.next = sum(u.hub));
      normalise(all).local(v -> v.takeAuthority());
      all.pull(Vertex::out, (v, w) -> v.next = sum(w.authority));
      moved = normalise(all).local(v -> v.takeHub()).filter(v -> v.change > tolerance);
    }
    return all;
  }

  private static VertexSet<Hits> normalise(VertexSet<Hits> all) {
    double length = Math.sqrt(all.sumDouble(v -> v.next * v.next));
    return length == 0 ? all : all.local(v -> v.next /= length);
  }

  private void takeAuthority() {
    change = Math.abs(next - authority);
    authority = next;
  }

  private void takeHub() {
    change += Math.abs(next - hub);
    hub = next;
  }
}
