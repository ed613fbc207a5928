package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.or;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Scores each vertex by the reciprocal of its mean distance to the vertices that it reaches.
 *
 * <p>As Wasserman and Faust propose, the score is multiplied by the share of the other vertices
 * that it reaches, so it is 0 if there is none. Breadth-first searches run backwards from 64
 * vertices at a time, one bit each. The exact scores take O(nm) work, and up to 64 times less where
 * the diameter is small. A sample gives an estimate.
 *
 * <p>Distances are hops along outgoing edges. Weights, loops and repeated edges change nothing.
 */
@FlashProgram
public final class Closeness extends Vertex<Closeness> {
  /** The score, from 0 to 1 when exact. */
  @Runtime public double closeness;

  @Runtime private long reached;
  @Runtime private long totalDistance;

  /** A bit for each search that has arrived, and for each that arrived in this round. */
  @Runtime private long seen;

  @Runtime private long fresh;

  /** Returns every vertex, with exact scores. */
  public static VertexSet<Closeness> run(Graph graph) {
    return run(graph, 0, 0);
  }

  /**
   * Returns every vertex.
   *
   * @param sources estimate from searches from this many random vertices; 0 uses all, which is
   *     exact
   * @param seed the seed of the choice of vertices
   */
  public static VertexSet<Closeness> run(
      Graph graph, @Default("0") int sources, @Default("0") long seed) {
    var all = graph.vertices(Closeness.class);
    long[] chosen = CentralityParameters.sample(all, sources, seed);
    for (int start = 0; start < chosen.length; start += Long.SIZE) {
      var bits = new SourceBits(chosen, start);
      var frontier =
          all.local(v -> v.seen = bits.bitOf(v.id()))
              .filter(v -> v.seen != 0)
              .local(v -> v.fresh = v.seen);
      for (long round = 1; !frontier.isEmpty(); round++) {
        long distance = round;
        frontier =
            frontier
                .push(
                    u -> u.in().where(v -> (u.fresh & ~v.seen) != 0),
                    (u, v) -> v.fresh = or(u.fresh))
                .local(v -> v.arrive(distance));
      }
    }
    double scale = (double) all.size() / chosen.length;
    double others = (double) (all.size() - 1);
    all.filter(v -> v.reached > 0)
        .local(v -> v.closeness = scale * (double) v.reached / others / v.meanDistance());
    return all;
  }

  private double meanDistance() {
    return (double) totalDistance / (double) reached;
  }

  private void arrive(long distance) {
    fresh &= ~seen;
    seen |= fresh;
    reached += Long.bitCount(fresh);
    totalDistance += distance * Long.bitCount(fresh);
  }
}
