package dev.flashlang.algorithms.community;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Measures the modularity of the partition in the vertex property {@code community}. That is the
 * share of the edge weight that lies inside communities, less the share expected if edges were
 * drawn at random between vertices of the same weighted degrees.
 *
 * <p>The property holds a whole number for each vertex, as {@link Louvain} and {@link
 * LabelPropagation} give. One pass over the edges and one grouping take O(n + m) work.
 *
 * <p>Direction is ignored. Weights must be finite and not negative, repeated edges add up, and a
 * loop counts twice in its vertex's degree.
 */
@FlashProgram
public final class Modularity extends Vertex<Modularity> {
  @Static private long community;
  @Runtime private double volume;
  @Runtime private double inside;

  /** Returns the modularity at resolution 1. */
  public static double run(Graph graph) {
    return run(graph, 1);
  }

  /**
   * Returns the modularity, which is 0 if the edges weigh nothing.
   *
   * @param resolution the factor on the expected share; more favours smaller communities
   */
  public static double run(Graph graph, @Default("1") double resolution) {
    if (!(resolution >= 0 && Double.isFinite(resolution))) {
      throw new IllegalArgumentException(
          "resolution must be finite and at least 0, but is " + resolution);
    }
    var all = graph.undirected().vertices(Modularity.class);
    double total =
        all.pull(
                Vertex::outE,
                (v, e) -> {
                  double weight = ModularityWeights.checked(e.weight()) * (e.other() == v ? 2 : 1);
                  v.volume = sum(weight);
                  v.inside = sum(e.other().community == v.community ? weight : 0);
                })
            .sumDouble(v -> v.volume);
    if (ModularityWeights.checkedTotal(total) == 0) {
      return 0;
    }
    double expected =
        all.group(v -> v.community, (c, v) -> c.volume = sum(v.volume))
            .sumDouble(c -> Math.pow(c.volume / total, 2));
    return all.sumDouble(v -> v.inside) / total - resolution * expected;
  }
}
