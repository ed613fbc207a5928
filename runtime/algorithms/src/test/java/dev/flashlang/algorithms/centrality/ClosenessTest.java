package dev.flashlang.algorithms.centrality;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.TreeMap;
import org.jgrapht.alg.scoring.HarmonicCentrality;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosenessTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void closenessFollowsFromTheDistancesOfJGraphT(Multigraph graph) {
    var search = new DijkstraShortestPath<>(graph.withWeights(edge -> 1).toJGraphT());
    var expected = new TreeMap<Long, Double>();
    for (long id : graph.vertices()) {
      var reached =
          graph.vertices().stream()
              .mapToDouble(search.getPaths(id)::getWeight)
              .filter(distance -> distance > 0 && Double.isFinite(distance))
              .summaryStatistics();
      expected.put(
          id,
          reached.getCount() == 0
              ? 0
              : reached.getCount() / reached.getAverage() / (graph.vertices().size() - 1));
    }
    assertClose(byId(Closeness.run(graph.toGraph()), v -> v.closeness), expected, 1e-12);
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void harmonicAgreesWithJGraphT(Multigraph graph) {
    var expected = new HarmonicCentrality<>(graph.withWeights(edge -> 1).toJGraphT()).getScores();
    assertClose(byId(Harmonic.run(graph.toGraph()), v -> v.harmonic), expected, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 49, 130, 1000})
  void theCentreOfAStarScoresExactlyOne(int leaves) {
    Graph star = Multigraphs.star(leaves, false).toGraph();

    assertThat(Closeness.run(star).vertex(0).closeness).isEqualTo(1);
    assertThat(Harmonic.run(star).vertex(0).harmonic).isEqualTo(1);
  }

  @Test
  void aSampleComesClose() {
    Graph graph = Multigraphs.random(1, false, 600, 4000).toGraph();
    assertClose(
        byId(Closeness.run(graph, 200, 1), v -> v.closeness),
        byId(Closeness.run(graph), v -> v.closeness),
        0.1);
    assertClose(
        byId(Harmonic.run(graph, 200, 1), v -> v.harmonic),
        byId(Harmonic.run(graph), v -> v.harmonic),
        0.1);
  }
}
