package dev.flashlang.algorithms.cores;

import static dev.flashlang.Aggregates.set;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Tally;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds the edges of the k-truss. That is the largest subgraph in which every edge lies in at least
 * k - 2 triangles.
 *
 * <p>Each round drops the edges that lie in too few triangles. The first looks at every edge, in
 * O(m<sup>1.5</sup>). A later one looks only at the edges that have just lost a triangle, and costs
 * the degrees of their ends.
 *
 * <p>Direction, loops and repeated edges are ignored. Weights play no part, except that the
 * lightest of repeated edges stands for them in the result, with its lower end as the source.
 */
@FlashProgram("k-truss")
public final class KTruss extends Vertex<KTruss> {
  /** The neighbours whose edges are still in the truss. */
  @Runtime private Vertices<KTruss> linked;

  /** Those of them whose edges this vertex checks in the next round. */
  @Runtime private Vertices<KTruss> doubtful;

  /** Those that failed its check. */
  @Runtime private Vertices<KTruss> weak;

  /** The neighbours whose edges failed the check at either end. */
  @Runtime private Vertices<KTruss> lost;

  /** Returns the edges of the 4-truss. */
  public static EdgeSet<Edge<KTruss>> run(Graph graph) {
    return run(graph, 4);
  }

  /**
   * Returns the edges of the k-truss.
   *
   * @param k two more than the fewest triangles on an edge, at least 2
   */
  public static EdgeSet<Edge<KTruss>> run(Graph graph, @Default("4") int k) {
    if (k < 2) {
      throw new IllegalArgumentException("k must be at least 2, but is " + k);
    }
    var all = graph.undirected().simple().vertices(KTruss.class);
    var active =
        all.local(v -> v.linked = v.out())
            .local(v -> v.doubtful = v.out().where(w -> w.ranksBelow(v)));
    while (!active.isEmpty()) {
      var cutting =
          active
              .local(v -> v.weak = v.doubtful.where(w -> v.trianglesWith(w) < k - 2))
              .filter(v -> !v.weak.isEmpty());
      var cut =
          cutting.push(
              v -> v.weak,
              (v, w) -> {
                v.lost = set(w);
                w.lost = set(v);
              });
      active = cutting.union(cut).local(KTruss::dropLostEdges);
    }
    return all.edges(v -> v.outE().where(e -> v.linked.contains(e.other())));
  }

  private int trianglesWith(KTruss other) {
    return linked.intersect(other.linked).size();
  }

  /** Drops the lost edges, and marks for another check those that shared a triangle with one. */
  private void dropLostEdges() {
    var corners = new Tally<KTruss>();
    for (KTruss gone : lost) {
      for (KTruss corner : linked.intersect(gone.linked)) {
        corners.add(corner);
      }
    }
    doubtful = corners.vertices().minus(lost);
    linked = linked.minus(lost);
  }

  private boolean ranksBelow(KTruss other) {
    int difference = out().size() - other.out().size();
    return difference < 0 || (difference == 0 && isBefore(other));
  }
}
