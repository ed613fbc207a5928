package dev.flashlang.algorithms.community;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LouvainTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void namesEachCommunityAfterItsLowestVertex(Multigraph graph) {
    Map<Long, Long> communities = byId(Louvain.run(graph.toGraph()), v -> v.community);
    assertThat(communities.keySet()).containsExactlyElementsOf(graph.vertices());
    communities.forEach(
        (id, community) ->
            assertThat(communities.get(community)).isEqualTo(community).isLessThanOrEqualTo(id));
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void noMergerOfTwoCommunitiesRaisesModularity(Multigraph graph) {
    for (double resolution : new double[] {0.5, 1, 2}) {
      Map<Long, Long> found = byId(Louvain.run(graph.toGraph(), resolution, 7), v -> v.community);
      double modularity = SerialModularity.of(graph, found, resolution);
      Set<List<Long>> pairs =
          graph.edges().stream()
              .map(e -> List.of(found.get(e.source()), found.get(e.target())))
              .collect(Collectors.toSet());
      for (List<Long> pair : pairs) {
        var merged = new HashMap<>(found);
        merged.replaceAll((id, community) -> pair.contains(community) ? pair.get(0) : community);
        assertThat(SerialModularity.of(graph, merged, resolution)).isLessThan(modularity + 1e-9);
      }
    }
  }

  @Test
  void findsPlantedCommunities() {
    var random = new Random(1);
    var edges = new ArrayList<Link>();
    for (int i = 0; i < 6000; i++) {
      int source = random.nextInt(400);
      int target = i % 5 == 0 ? random.nextInt(400) : source % 8 + 8 * random.nextInt(50);
      edges.add(new Link(source, target, 1));
    }
    Graph graph = Multigraph.of(false, List.of(), edges).toGraph();
    for (long seed = 0; seed < 5; seed++) {
      assertThat(Louvain.run(graph, 1, seed)).allMatch(v -> v.community == v.id() % 8);
    }
  }

  @ParameterizedTest
  @CsvSource({"CA_GRQC, 0.8624", "POWER, 0.9361", "WIKI_VOTE, 0.4149"})
  void comesWithinOnePercentOfTheModularityThatNetworkXReaches(RealGraph real, double theirs) {
    // The figures are those of louvain_communities(seed=1) in NetworkX 3.6.1.
    Graph graph = real.graph().undirected().simple();
    Graph labelled = graph.withProperty("community", Louvain.run(graph), v -> v.community);
    assertThat(Modularity.run(labelled)).isGreaterThan(0.99 * theirs);
  }

  @Test
  void mergesTheEndsOfAnEdgeWhateverTheSeed() {
    Graph edge = Multigraph.parse("1-2").toGraph();
    for (long seed = 0; seed < 200; seed++) {
      assertThat(Louvain.run(edge, 1, seed)).extracting(v -> v.community).containsExactly(1L, 1L);
    }
  }

  @Test
  void followsTheWeights() {
    Graph square = Multigraph.parse("1-2:1 2-3:9 3-4:1 4-1:9").toGraph();
    assertThat(Louvain.run(square)).extracting(v -> v.community).containsExactly(1L, 2L, 2L, 1L);
  }

  @Test
  void theResolutionRangesFromComponentsToSingleVertices() {
    Graph graph = Multigraph.parse("1-2 2-3 3-4 5-6").toGraph();
    assertThat(Louvain.run(graph, 0, 0))
        .extracting(v -> v.community)
        .containsExactly(1L, 1L, 1L, 1L, 5L, 5L);
    assertThat(Louvain.run(graph, 100, 0)).allMatch(v -> v.community == v.id());
  }

  @Test
  void refusesANegativeWeight() {
    assertThatThrownBy(() -> Louvain.run(Multigraph.parse("1-2:-3").toGraph()))
        .hasMessageContaining("an edge weighs -3.0");
  }

  @Test
  void refusesANegativeResolution() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Louvain.run(Multigraph.parse("1-2").toGraph(), -1, 0))
        .withMessageStartingWith("resolution must be");
  }
}
