package dev.flashlang.algorithms.centrality;

import static dev.flashlang.Order.asc;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;

/** Checks the parameters of the centralities, and derives iterations and sources from them. */
final class CentralityParameters {
  private CentralityParameters() {}

  static void checkDamping(double damping) {
    if (!(damping >= 0 && damping < 1)) {
      throw new IllegalArgumentException(
          "damping must be at least 0 and below 1, but is " + damping);
    }
  }

  static void checkPositive(String name, Number value) {
    if (!(value.doubleValue() > 0)) {
      throw new IllegalArgumentException(name + " must be above 0, but is " + value);
    }
  }

  static void checkNotNegative(String name, Number value) {
    if (!(value.doubleValue() >= 0)) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + value);
    }
  }

  /**
   * Returns a number of iterations after which, in exact arithmetic, every PageRank is within its
   * relative tolerance. It ends a run whose tolerance is finer than rounding allows.
   */
  static long enoughIterations(double damping, double tolerance, long vertexCount) {
    checkDamping(damping);
    checkPositive("tolerance", tolerance);
    double shrinkage = Math.log(tolerance) + Math.log((1 - damping) / (2.0 * (double) vertexCount));
    return Math.max(1, (long) Math.ceil(shrinkage / Math.log(damping)));
  }

  /** Returns the ascending ids of {@code count} random vertices, or of all if it is 0. */
  static <P extends Vertex<P>> long[] sample(VertexSet<P> vertices, int count, long seed) {
    checkNotNegative("sources", count);
    var chosen = count == 0 ? vertices : vertices.order(asc(v -> v.random(seed))).limit(count);
    return chosen.stream().mapToLong(v -> v.id()).sorted().toArray();
  }
}
