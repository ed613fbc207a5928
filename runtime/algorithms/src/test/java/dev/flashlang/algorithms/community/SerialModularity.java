package dev.flashlang.algorithms.community;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import java.util.HashMap;
import java.util.Map;

/** Modularity, straight from its definition. */
final class SerialModularity {
  private SerialModularity() {}

  static double of(Multigraph graph, Map<Long, Long> communities, double resolution) {
    double total = graph.edges().stream().mapToDouble(Link::weight).sum();
    var shares = new HashMap<Long, Double>();
    double inside = 0;
    for (Link edge : graph.edges()) {
      long one = communities.get(edge.source());
      long other = communities.get(edge.target());
      shares.merge(one, edge.weight() / total / 2, Double::sum);
      shares.merge(other, edge.weight() / total / 2, Double::sum);
      inside += one == other ? edge.weight() / total : 0;
    }
    return inside - resolution * shares.values().stream().mapToDouble(s -> s * s).sum();
  }
}
