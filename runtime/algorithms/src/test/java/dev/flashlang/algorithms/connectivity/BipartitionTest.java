package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.GraphTests;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.AsSubgraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BipartitionTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void splitsExactlyTheComponentsWithoutAnOddCycle(Multigraph graph) {
    Map<Long, Integer> sides = byId(Bipartition.run(graph.toGraph()), v -> v.side);
    var whole = graph.undirected().simple().toJGraphT();
    for (Set<Long> component : new ConnectivityInspector<>(whole).connectedSets()) {
      boolean hasLoop =
          graph.edges().stream()
              .anyMatch(edge -> edge.isLoop() && component.contains(edge.source()));
      if (!hasLoop && GraphTests.isBipartite(new AsSubgraph<>(whole, component))) {
        assertThat(sides.get(Collections.min(component))).isZero();
      } else {
        assertThat(component).allMatch(id -> sides.get(id) == -1);
      }
    }
    for (Link edge : graph.edges()) {
      assertThat(List.of(sides.get(edge.source()), sides.get(edge.target())))
          .isIn(List.of(0, 1), List.of(1, 0), List.of(-1, -1));
    }
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void decidesAsJGraphTDoes(Multigraph graph) {
    boolean expected =
        graph.edges().stream().noneMatch(Link::isLoop)
            && GraphTests.isBipartite(graph.undirected().simple().toJGraphT());

    assertThat(Bipartition.isBipartite(graph.toGraph())).isEqualTo(expected);
  }

  @Test
  void looksBeyondTheFirstComponent() {
    var builder = Graph.builder().addEdge(1, 2).addEdge(3, 4).addEdge(4, 5).addEdge(3, 5);

    assertThat(Bipartition.isBipartite(builder.build())).isFalse();
  }

  @Test
  void separatesDiseasesFromGenes() {
    assertThat(Bipartition.isBipartite(RealGraph.DISEASE_GENES.graph())).isTrue();
    assertThat(Bipartition.isBipartite(RealGraph.POWER.graph())).isFalse();
  }
}
