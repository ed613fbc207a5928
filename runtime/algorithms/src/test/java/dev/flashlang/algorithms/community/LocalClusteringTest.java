package dev.flashlang.algorithms.community;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.List;
import java.util.Map;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LocalClusteringTest {
  static List<Graphalytics.Case> validation() {
    return Graphalytics.cases("lcc");
  }

  @ParameterizedTest
  @MethodSource("validation")
  void passesGraphalytics(Graphalytics.Case validation) {
    Map<Long, Double> expected = validation.doubles();
    var found = byId(LocalClustering.run(validation.graph().toGraph()), v -> v.clustering);
    assertThat(List.copyOf(found.keySet())).isEqualTo(List.copyOf(expected.keySet()));
    expected.forEach(
        (id, value) -> assertThat(found.get(id)).as("at %d", id).isCloseTo(value, within(1e-6)));
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesJGraphT(Multigraph graph) {
    assertClose(
        byId(LocalClustering.run(graph.toGraph()), v -> v.clustering),
        new ClusteringCoefficient<>(graph.simple().toJGraphT()).getScores(),
        1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicAnswers(RealGraph real) {
    var found = LocalClustering.run(real.graph().undirected());
    assertClose(byKey(found, v -> v.clustering), real.numbers("clustering"), 1e-9);
  }

  @Test
  void aHubMayHaveMorePairsOfNeighboursThanAnIntHolds() {
    var found = LocalClustering.run(PlainEdges.book(100_000).toGraph());
    assertThat(found.vertex(0).clustering).isCloseTo(2.0 / 100_001, withinPercentage(1e-10));
  }
}
