package dev.flashlang.algorithms.community;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Gives each vertex its local clustering coefficient, as LDBC Graphalytics defines it. That is the
 * number of arcs among its d neighbours, divided by d(d - 1), and 0 if d is less than 2.
 *
 * <p>Each arc is kept only by its end of lower degree, so it is met once and no list is long. The
 * work is O(n + m<sup>1.5</sup>).
 *
 * <p>Neighbours are those in either direction, and an undirected edge is two arcs. Pass {@link
 * Graph#undirected()} for the undirected coefficient of a directed graph. Weights, loops and
 * repeated edges are ignored.
 */
@FlashProgram("lcc")
public final class LocalClustering extends Vertex<LocalClustering> {
  /** The coefficient, from 0 to 1. */
  @Runtime public double clustering;

  @Runtime private int degree;
  @Runtime private Vertices<LocalClustering> neighbours;
  @Runtime private Vertices<LocalClustering> higherTargets;
  @Runtime private Vertices<LocalClustering> higherSources;
  @Runtime private long arcs;

  /** Returns every vertex, with its coefficient. */
  public static VertexSet<LocalClustering> run(Graph graph) {
    boolean directed = graph.isDirected();
    var all = graph.simple().vertices(LocalClustering.class);
    all.local(v -> v.neighbours = v.both().distinct())
        .local(v -> v.degree = v.neighbours.size())
        .local(v -> v.higherTargets = v.out().where(w -> v.ranksBelow(w)))
        .local(v -> v.higherSources = v.in().where(w -> v.ranksBelow(w)))
        .filter(v -> v.degree > 1)
        .pull(
            v -> v.neighbours,
            (v, w) -> {
              int upward = v.neighbours.intersect(w.higherTargets).size();
              int downward = directed ? v.neighbours.intersect(w.higherSources).size() : upward;
              v.arcs = sum(upward + downward);
            })
        .local(v -> v.clustering = v.arcs / (v.degree * (v.degree - 1.0)));
    return all;
  }

  private boolean ranksBelow(LocalClustering other) {
    return degree < other.degree || (degree == other.degree && isBefore(other));
  }
}
