package dev.flashlang.algorithms.community;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModularityTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesTheDefinition(Multigraph graph) {
    var random = new Random(graph.edges().size());
    var communities = new TreeMap<Long, Long>();
    graph.vertices().forEach(v -> communities.put(v, random.nextInt(5) * 3_000_000_000L - 7));
    for (double resolution : new double[] {0, 1, 2.5}) {
      assertThat(Modularity.run(labelled(graph, communities), resolution))
          .isCloseTo(SerialModularity.of(graph, communities, resolution), within(1e-12));
    }
  }

  @Test
  void matchesJGraphTOnLouvainsCommunities() {
    Multigraph input = Multigraphs.random(1, false, 200, 600).simple();
    Graph graph = input.toGraph();
    var found = Louvain.run(graph);
    var parts =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    v -> v.community, Collectors.mapping(v -> v.id(), Collectors.toSet())));
    double expected =
        new UndirectedModularityMeasurer<>(input.toJGraphT())
            .modularity(List.copyOf(parts.values()));
    assertThat(Modularity.run(graph.withProperty("community", found, v -> v.community)))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void namesTheMissingProperty() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Modularity.run(Multigraph.parse("1-2").toGraph()))
        .withMessageContaining("community");
  }

  @Test
  void refusesANegativeWeight() {
    Graph graph = labelled(Multigraph.parse("1-2:-3"), Map.of(1L, 0L, 2L, 0L));
    assertThatThrownBy(() -> Modularity.run(graph)).hasMessageContaining("an edge weighs -3.0");
  }

  @Test
  void refusesWeightsWhoseSumOverflows() {
    Graph graph = labelled(Multigraph.parse("1-2:1e308"), Map.of(1L, 0L, 2L, 0L));
    assertThatThrownBy(() -> Modularity.run(graph)).isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesABadResolution(double resolution) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Modularity.run(Multigraph.parse("1-2").toGraph(), resolution))
        .withMessageStartingWith("resolution must be");
  }

  private static Graph labelled(Multigraph graph, Map<Long, Long> communities) {
    Graph.Builder builder = graph.directed() ? Graph.builder() : Graph.builder().undirected();
    communities.forEach((id, community) -> builder.addVertex(id).property("community", community));
    graph.edges().forEach(e -> builder.addEdge(e.source(), e.target(), e.weight()));
    return builder.build();
  }
}
