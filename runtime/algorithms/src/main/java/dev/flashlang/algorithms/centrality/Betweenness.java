package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.ArrayList;

/**
 * Scores each vertex by the share of shortest paths between other vertices that pass through it.
 *
 * <p>This is Brandes's method: from each source, a breadth-first search counts the paths, and a
 * sweep back through its levels hands out the credit. A source takes O(m) work, so the exact scores
 * take O(nm). A sample of sources gives an unbiased estimate. Path counts carry an exponent of
 * their own once they grow large, so they cannot overflow.
 *
 * <p>The scores are not normalised. Pairs are ordered in a directed graph and unordered in an
 * undirected one. Weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Betweenness extends Vertex<Betweenness> {
  private static final int EXPONENT_STEP = 512;
  private static final double LARGE = 0x1p512;

  /** The sum, over pairs of other vertices, of the share of their shortest paths through here. */
  @Runtime public double betweenness;

  /**
   * The number of shortest paths from the source is {@code paths} × 2^{@code exponent}, which
   * cannot overflow. It is 0 until the search reaches this vertex.
   */
  @Runtime private double paths;

  @Runtime private int exponent;

  /**
   * What each shortest path to this vertex adds to the dependency of a predecessor. It is 0 until
   * the backward sweep reaches this vertex.
   */
  @Runtime private double credit;

  /** Returns every vertex, with exact scores. */
  public static VertexSet<Betweenness> run(Graph graph) {
    return run(graph, 0, 0);
  }

  /**
   * Returns every vertex.
   *
   * @param sources estimate from this many random sources; 0 uses all, which is exact
   * @param seed the seed of the choice of sources
   */
  public static VertexSet<Betweenness> run(
      Graph graph, @Default("0") int sources, @Default("0") long seed) {
    var all = graph.simple().vertices(Betweenness.class);
    var candidates = all.filter(v -> !v.out().isEmpty());
    long[] chosen = CentralityParameters.sample(candidates, sources, seed);
    double weight = (graph.isDirected() ? 1 : 0.5) * (double) candidates.size() / chosen.length;
    for (long source : chosen) {
      addPathsFrom(all.at(source), weight);
    }
    return all;
  }

  /** Returns every vertex, scored by the paths from one source alone: Brandes's dependencies. */
  public static VertexSet<Betweenness> fromSource(Graph graph, long source) {
    var all = graph.simple().vertices(Betweenness.class);
    addPathsFrom(all.at(source), 1);
    return all;
  }

  /**
   * Counts paths level by level from the source, and then adds up dependencies on the way back.
   * Neither sweep needs to test a neighbour's level: one on any other level than the wanted one
   * still holds 0, and so adds nothing.
   */
  private static void addPathsFrom(VertexSet<Betweenness> source, double weight) {
    var levels = new ArrayList<VertexSet<Betweenness>>();
    boolean large = false;
    var frontier = source.local(v -> v.paths = 1).push(Vertex::out);
    while (!frontier.isEmpty()) {
      levels.add(frontier);
      large |= countPaths(frontier, large);
      frontier = frontier.push(u -> u.out().where(v -> v.paths == 0));
    }
    boolean scaled = large;
    for (int level = levels.size() - 1; level >= 0; level--) {
      levels
          .get(level)
          .pull(
              Vertex::out,
              (v, w) ->
                  v.credit = sum(scaled ? Math.scalb(w.credit, v.exponent - w.exponent) : w.credit))
          .local(
              v -> {
                v.betweenness += weight * v.paths * v.credit;
                v.credit += 1 / v.paths;
              });
    }
    levels.add(source);
    for (var level : levels) {
      level.local(v -> v.reset());
    }
  }

  /** Counts the paths to a level, and returns whether one of its exponents grew. */
  private static boolean countPaths(VertexSet<Betweenness> level, boolean scaled) {
    if (scaled) {
      level.pull(Vertex::in, (v, u) -> v.exponent = max(u.exponent));
    }
    return !level
        .pull(
            Vertex::in,
            (v, u) ->
                v.paths = sum(scaled ? Math.scalb(u.paths, u.exponent - v.exponent) : u.paths))
        .filter(v -> v.paths > LARGE)
        .local(
            v -> {
              v.paths /= LARGE;
              v.exponent += EXPONENT_STEP;
            })
        .isEmpty();
  }

  private void reset() {
    paths = 0;
    exponent = 0;
    credit = 0;
  }
}
