package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BlockLabellingTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void biconnectedComponentsAgreeWithJGraphT(Multigraph graph) {
    var found = new HashMap<Long, Set<Long>>();
    var edges = BiconnectedComponents.run(graph.toGraph());
    for (var edge : edges) {
      found
          .computeIfAbsent(edge.component, c -> new HashSet<>())
          .addAll(List.of(edge.src().id(), edge.dst().id()));
    }
    var blocks = new BiconnectivityInspector<>(graph.undirected().simple().toJGraphT()).getBlocks();
    assertThat(found.values())
        .containsExactlyInAnyOrderElementsOf(
            blocks.stream()
                .map(block -> Set.copyOf(block.vertexSet()))
                .filter(block -> block.size() > 1)
                .toList());
    assertThat(edges.size())
        .isEqualTo(graph.edges().stream().filter(edge -> !edge.isLoop()).count());
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void cutVerticesAgreeWithJGraphT(Multigraph graph) {
    assertThat(ids(CutVertices.run(graph.toGraph())))
        .containsExactlyInAnyOrderElementsOf(
            new BiconnectivityInspector<>(graph.undirected().simple().toJGraphT()).getCutpoints());
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void aBridgeIsTheOnlyWayBetweenItsEnds(Multigraph graph) {
    var expected = new ArrayList<String>();
    var rest = graph.undirected().toJGraphT();
    for (var edge : List.copyOf(rest.edgeSet())) {
      long source = rest.getEdgeSource(edge);
      long target = rest.getEdgeTarget(edge);
      rest.removeEdge(edge);
      if (!new ConnectivityInspector<>(rest).pathExists(source, target)) {
        expected.add(Math.min(source, target) + "-" + Math.max(source, target));
      }
      rest.addEdge(source, target);
    }
    assertThat(bridges(graph)).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aDoubledEdgeIsNoBridge() {
    assertThat(bridges(Multigraph.parse("1-2 1-2 2-3"))).containsExactly("2-3");
  }

  @Test
  void aDirectedEdgeKeepsItsSourceAndTarget() {
    Graph graph = Multigraph.parse("2>1 2>3 4>3").toGraph();

    assertThat(Bridges.run(graph).stream().map(e -> e.src().id() + ">" + e.dst().id()))
        .containsExactlyInAnyOrder("2>1", "2>3", "4>3");
    assertThat(
            BiconnectedComponents.run(graph).stream().map(e -> e.src().id() + ">" + e.dst().id()))
        .containsExactlyInAnyOrder("2>1", "2>3", "4>3");
  }

  @Test
  void theGraphsOwnPropertiesAreNoObstacle() {
    Graph.Builder builder = Graph.builder().addEdge(1, 2).addEdge(2, 3);
    builder.addVertex(1).property("root", "oak").property("depth", 0.5).property("block", "B");

    assertThat(ids(CutVertices.run(builder.build()))).containsExactly(2L);
  }

  @Test
  void aLongCycleIsOneComponent() {
    var edges = new ArrayList<>(Multigraphs.path(5_001, false).edges());
    edges.add(new Link(5_000, 0, 1));
    var result = BiconnectedComponents.run(Multigraph.of(false, List.of(), edges).toGraph());
    assertThat(result.stream().map(edge -> edge.component).distinct()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void matchTheExpectedTotals(RealGraph real) {
    assertThat(Bridges.run(real.graph().undirected().simple()).size())
        .hasToString(real.total("bridges"));
    assertThat(CutVertices.run(real.graph()).size()).hasToString(real.total("articulation_points"));
  }

  private static List<String> bridges(Multigraph graph) {
    return Bridges.run(graph.toGraph()).stream()
        .map(edge -> Stream.of(edge.src(), edge.dst()).sorted().map(end -> end.key()))
        .map(ends -> ends.collect(Collectors.joining("-")))
        .toList();
  }
}
