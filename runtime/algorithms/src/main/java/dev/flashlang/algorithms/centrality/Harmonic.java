package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.or;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Scores each vertex by the mean of the reciprocals of its distances to the other vertices.
 *
 * <p>A vertex that it does not reach counts as 0. The method and the cost are those of {@link
 * Closeness}, and a sample gives an unbiased estimate.
 *
 * <p>Distances are hops along outgoing edges. Weights, loops and repeated edges change nothing.
 */
@FlashProgram
public final class Harmonic extends Vertex<Harmonic> {
  /** The score, from 0 to 1 when exact. */
  @Runtime public double harmonic;

  /** A bit for each search that has arrived, and for each that arrived in this round. */
  @Runtime private long seen;

  @Runtime private long fresh;

  /** Returns every vertex, with exact scores. */
  public static VertexSet<Harmonic> run(Graph graph) {
    return run(graph, 0, 0);
  }

  /**
   * Returns every vertex.
   *
   * @param sources estimate from searches from this many random vertices; 0 uses all, which is
   *     exact
   * @param seed the seed of the choice of vertices
   */
  public static VertexSet<Harmonic> run(
      Graph graph, @Default("0") int sources, @Default("0") long seed) {
    var all = graph.vertices(Harmonic.class);
    long[] chosen = CentralityParameters.sample(all, sources, seed);
    for (int start = 0; start < chosen.length; start += Long.SIZE) {
      var bits = new SourceBits(chosen, start);
      var frontier =
          all.local(v -> v.seen = bits.bitOf(v.id()))
              .filter(v -> v.seen != 0)
              .local(v -> v.fresh = v.seen);
      for (int round = 1; !frontier.isEmpty(); round++) {
        double distance = round;
        frontier =
            frontier
                .push(
                    u -> u.in().where(v -> (u.fresh & ~v.seen) != 0),
                    (u, v) -> v.fresh = or(u.fresh))
                .local(v -> v.arrive(distance));
      }
    }
    double scale = (double) all.size() / chosen.length;
    double others = (double) Math.max(1, all.size() - 1);
    return all.local(v -> v.harmonic = scale * v.harmonic / others);
  }

  private void arrive(double distance) {
    fresh &= ~seen;
    seen |= fresh;
    harmonic += Long.bitCount(fresh) / distance;
  }
}
