package dev.flashlang.algorithms.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.util.UnionFind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MinimumSpanningForestTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void isAForestAsLightAsJGraphTs(Multigraph input) {
    for (Multigraph graph :
        List.of(input, input.withWeights(e -> 1), input.withWeights(e -> e.weight() - 5))) {
      var expected =
          new KruskalMinimumSpanningTree<>(graph.undirected().toJGraphT()).getSpanningTree();
      List<Link> forest = PlainEdges.of(MinimumSpanningForest.run(graph.toGraph()), graph);
      var trees = new UnionFind<>(Set.copyOf(graph.vertices()));
      for (Link edge : forest) {
        assertThat(trees.inSameSet(edge.source(), edge.target()))
            .as("%s closes a cycle", edge)
            .isFalse();
        trees.union(edge.source(), edge.target());
      }
      assertThat(forest).hasSameSizeAs(expected.getEdges());
      assertThat(forest.stream().mapToDouble(Link::weight).sum()).isEqualTo(expected.getWeight());
    }
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicTotals(RealGraph real) {
    var forest = MinimumSpanningForest.run(real.weighted());
    assertThat(forest.size()).isEqualTo(Long.parseLong(real.total("msf_edges")));
    assertThat(forest.stream().mapToDouble(e -> e.weight()).sum())
        .isCloseTo(Double.parseDouble(real.total("msf_weight")), withinPercentage(1e-7));
  }

  @Test
  void zerosOfEitherSignAndInfinitiesAreWeightsLikeAnyOther() {
    Graph graph =
        Multigraph.parse("1-2:0 2-3:-0.0 3-1:0 3-4:Infinity 4-5:-Infinity 5-1:Infinity").toGraph();
    assertThat(MinimumSpanningForest.run(graph).size()).isEqualTo(4);
  }
}
