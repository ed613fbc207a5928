package dev.flashlang.algorithms.measures;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Measures how far edges join vertices of like degree. The result is Pearson's correlation between
 * the degrees at the two ends of an edge, from -1 to 1.
 *
 * <p>The means are found first and subtracted, which keeps rounding small. The work is O(n + m).
 *
 * <p>A directed edge pairs its source's out-degree with its target's in-degree, and an undirected
 * edge counts in both directions. Weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Assortativity extends Vertex<Assortativity> {
  @Runtime private double asSource;
  @Runtime private double asTarget;
  @Runtime private double products;

  /** Returns the correlation, which is NaN if the degree at either end never varies. */
  public static double run(Graph graph) {
    var all = graph.simple().vertices(Assortativity.class);
    double arcs = all.sumDouble(v -> v.out().size());
    double sourceMean = all.sumDouble(v -> square(v.out().size())) / arcs;
    double targetMean = all.sumDouble(v -> square(v.in().size())) / arcs;
    double covariance =
        all.local(v -> v.asSource = v.out().size() - sourceMean)
            .local(v -> v.asTarget = v.in().size() - targetMean)
            .pull(Vertex::out, (v, w) -> v.products = sum(v.asSource * w.asTarget))
            .sumDouble(v -> v.products);
    double sourceVariance = all.sumDouble(v -> v.out().size() * square(v.asSource));
    double targetVariance = all.sumDouble(v -> v.in().size() * square(v.asTarget));
    return Math.max(-1, Math.min(1, covariance / Math.sqrt(sourceVariance * targetVariance)));
  }

  private static double square(double value) {
    return value * value;
  }
}
