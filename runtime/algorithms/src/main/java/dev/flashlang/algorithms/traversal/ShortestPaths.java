package dev.flashlang.algorithms.traversal;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.VertexId;

/**
 * Finds the length of the lightest path from a source to each vertex.
 *
 * <p>This is delta-stepping in the near-far form of Davidson et al.: the pending vertices within
 * delta of the nearest one relax their edges until none of them improves, while the others wait. A
 * small delta approaches Dijkstra's method and a large one Bellman and Ford's. The work is close to
 * O(n + m) on random weights, and O(nm) at worst. The result is the same for every delta.
 *
 * <p>Edges are followed in their direction, and the lightest of repeated edges counts. A negative
 * weight on an edge that the source reaches is refused: {@link BellmanFord} takes those.
 */
@FlashProgram("sssp")
public final class ShortestPaths extends Vertex<ShortestPaths> {
  private static final int SAMPLE_SIZE = 1024;

  /** The sum of the weights from the source, or infinity if there is no path. */
  @Runtime public double distance = Double.POSITIVE_INFINITY;

  /** Returns every vertex, with a delta chosen from the graph. */
  public static VertexSet<ShortestPaths> run(Graph graph, long source) {
    return run(graph, source, 0);
  }

  /**
   * Returns every vertex.
   *
   * @param source the vertex to start from
   * @param delta the least range of distances that is settled in one step; 0 chooses it from the
   *     graph
   */
  public static VertexSet<ShortestPaths> run(
      Graph graph, @VertexId long source, @Default("0") double delta) {
    if (!(delta >= 0)) {
      throw new IllegalArgumentException("delta must not be negative, but is " + delta);
    }
    var all = graph.vertices(ShortestPaths.class);
    var pending = all.at(source).local(v -> v.distance = 0);
    double leastStep = delta > 0 ? delta : chooseDelta(all);
    double step = leastStep;
    while (!pending.isEmpty()) {
      double limit = pending.min(v -> v.distance).orElseThrow() + step;
      var near = pending.filter(v -> v.distance <= limit);
      // Double the step if relaxing the near vertices costs less than scanning the pending ones.
      boolean tooShort = near.sumLong(v -> 1 + v.out().size()) < pending.size();
      step = tooShort ? 2 * step : Math.max(leastStep, step / 2);
      pending = pending.union(settle(near, limit)).filter(v -> v.distance > limit);
    }
    return all;
  }

  /** Relaxes edges until no distance within the limit improves, and returns all that improved. */
  private static VertexSet<ShortestPaths> settle(VertexSet<ShortestPaths> start, double limit) {
    var touched = start;
    var near = start;
    while (!near.isEmpty()) {
      var improved =
          near.push(
              u -> u.outE().where(e -> u.distance + length(e) < e.dst().distance),
              (u, e) -> e.dst().distance = min(u.distance + e.weight()));
      near = improved.filter(v -> v.distance <= limit);
      touched = touched.union(improved);
    }
    return touched;
  }

  /** Returns twice the mean weight over the mean degree: about one edge of a vertex is lighter. */
  private static double chooseDelta(VertexSet<ShortestPaths> all) {
    double share = (double) SAMPLE_SIZE / all.size();
    var sample = all.filter(v -> v.random(0) < share && !v.out().isEmpty());
    double edges = (double) Math.max(1, sample.sumLong(v -> v.out().size()));
    double meanWeight = sample.sumDouble(v -> v.finiteWeight()) / edges;
    return 2 * meanWeight * (double) sample.size() / edges;
  }

  private double finiteWeight() {
    double total = 0;
    for (var e : outE()) {
      total += Double.isFinite(e.weight()) ? Math.abs(e.weight()) : 0;
    }
    return total;
  }

  private static double length(Edge<ShortestPaths> e) {
    double weight = e.weight();
    if (!(weight >= 0)) {
      throw refusal(e.src().key(), e.dst().key(), weight);
    }
    return weight;
  }

  private static IllegalArgumentException refusal(String source, String target, double weight) {
    return new IllegalArgumentException(
        "the edge from "
            + source
            + " to "
            + target
            + " has the negative weight "
            + weight
            + "; use bellman-ford");
  }
}
