package dev.flashlang.algorithms.measures;

import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the diameter: the most hops between two connected vertices. It gives a lower bound,
 * which is often exact and always so on a forest after two sweeps, and an upper bound of at most
 * twice that.
 *
 * <p>A sweep is a breadth-first search in every component at once. The first starts at the vertex
 * with the most edges, and each later one at the vertex that the last found farthest away. Each
 * takes O(n + m) work, after the lowest vertex of each component has spread over it as its root.
 *
 * <p>Direction and weights are ignored. Loops and repeated edges only affect where sweeps start.
 */
@FlashProgram
public final class Diameter extends Vertex<Diameter> {
  /**
   * Bounds on the diameter.
   *
   * @param atLeast the hops between {@code from} and {@code to}
   * @param atMost a number of hops that no two connected vertices exceed
   * @param from the key of a vertex, or {@code null} if the graph has none
   * @param to the key of a vertex that is farthest from it, or {@code null} likewise
   */
  public record Estimate(int atLeast, int atMost, @Nullable String from, @Nullable String to) {}

  @Runtime private Diameter root;
  @Runtime private int depth;

  // At a root: the greatest depth in its component, and where the sweep there starts.
  @Runtime private int deepest;
  @Runtime private Diameter start;

  /** Returns the bounds after four sweeps. */
  public static Estimate run(Graph graph) {
    return run(graph, 4);
  }

  /**
   * Returns the bounds.
   *
   * @param sweeps the number of searches in each component, at least 1
   */
  public static Estimate run(Graph graph, @Default("4") int sweeps) {
    if (sweeps < 1) {
      throw new IllegalArgumentException("sweeps must be at least 1, but is " + sweeps);
    }
    if (graph.vertexCount() == 0) {
      return new Estimate(0, 0, null, null);
    }
    var all = graph.vertices(Diameter.class);
    all.local(v -> v.root = v).spread(Vertex::both, (u, v) -> v.root = lower(u.root));
    // A sweep starts at the deepest vertex, so depth = degree starts the first one at a hub.
    all.local(v -> v.depth = v.both().size());
    long atMost = all.size() - 1;
    for (int i = 0; i < sweeps; i++) {
      atMost = Math.min(atMost, 2L * sweep(all));
    }
    Diameter end = all.order(desc(v -> v.depth)).first();
    return new Estimate(end.depth, (int) atMost, end.root.start.key(), end.key());
  }

  /** Searches from the deepest vertex of each component, and returns the greatest new depth. */
  private static int sweep(VertexSet<Diameter> all) {
    all.local(v -> v.root.deepest = max(v.depth))
        .filter(v -> v.depth == v.root.deepest)
        .local(v -> v.root.start = min(v));
    var frontier = all.local(v -> v.depth = v == v.root.start ? 0 : -1).filter(v -> v.depth == 0);
    int levels = 0;
    while (!frontier.isEmpty()) {
      int depth = ++levels;
      frontier = frontier.push(u -> u.both().where(v -> v.depth < 0)).local(v -> v.depth = depth);
    }
    return levels - 1;
  }
}
