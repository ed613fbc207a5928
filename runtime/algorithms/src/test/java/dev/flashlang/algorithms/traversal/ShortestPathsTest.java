package dev.flashlang.algorithms.traversal;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.paper.BasicShortestPaths;
import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestPathsTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void agreesWithDijkstra(Multigraph shape) {
    Multigraph graph = shape.withWeights(edge -> (edge.weight() - 1) / 3);
    long source = graph.vertices().get(0);
    Map<Long, Double> expected = dijkstra(graph, source);
    assertThat(byId(ShortestPaths.run(graph.toGraph(), source), v -> v.distance))
        .isEqualTo(expected);
    assertThat(byId(BasicShortestPaths.run(graph.toGraph(), source), v -> v.distance))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 2, Double.POSITIVE_INFINITY})
  void acceptsADeltaWithoutEffect(double delta) {
    var result = ShortestPaths.run(Multigraph.parse("0>1 1>2 2>3 3>4").toGraph(), 0, delta);
    assertThat(result.stream().map(v -> v.distance)).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
  }

  static List<Graphalytics.Case> validationGraphs() {
    return Graphalytics.cases("sssp");
  }

  @ParameterizedTest
  @MethodSource("validationGraphs")
  void passesGraphalytics(Graphalytics.Case test) {
    var result = ShortestPaths.run(test.graph().toGraph(), test.source());
    assertClose(byId(result, v -> v.distance), test.doubles(), 1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheExpectedDistances(RealGraph real) {
    Graph graph = real.weighted();
    Map<String, Double> expected = real.numbers("distance");
    assertClose(byKey(ShortestPaths.run(graph, real.source()), v -> v.distance), expected, 1e-9);
    assertClose(
        byKey(BasicShortestPaths.run(graph, real.source()), v -> v.distance), expected, 1e-9);
    assertClose(byKey(BellmanFord.run(graph, real.source()), v -> v.distance), expected, 1e-9);
  }

  @Test
  void refusesANegativeWeightByName() {
    Graph graph = Multigraph.parse("1>2:2 1>3:5 3>2:-4").toGraph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShortestPaths.run(graph, 1))
        .withMessageContaining("the edge from 3 to 2 has the negative weight -4.0");
    assertThat(BellmanFord.run(graph, 1).stream().map(v -> v.distance))
        .containsExactly(0.0, 1.0, 5.0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BasicShortestPaths.run(graph, 1))
        .withMessageContaining("the negative weight -4.0");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN})
  void refusesABadDelta(double delta) {
    Graph graph = Multigraph.parse("1>2").toGraph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShortestPaths.run(graph, 1, delta))
        .withMessageContaining("delta");
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void theTreeLeadsBackToTheSourceDespiteWeightsOfZero(Multigraph shape) {
    Multigraph graph = shape.withWeights(edge -> edge.weight() % 3);
    long source = graph.vertices().get(0);
    var result = ShortestPathTree.run(graph.toGraph(), source);
    assertThat(byId(result, v -> v.distance)).isEqualTo(dijkstra(graph, source));
    assertTree(
        graph,
        source,
        byId(result, v -> v.distance),
        byId(result, v -> v.predecessor == null ? null : v.predecessor.id()));
  }

  /** Shifting weights by a potential makes many negative, and changes no cycle's sum. */
  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void bellmanFordTakesNegativeWeights(Multigraph shape) {
    Multigraph plain =
        Multigraph.of(true, shape.vertices(), shape.arcs()).withWeights(edge -> edge.weight() - 1);
    Multigraph shifted = plain.withWeights(edge -> edge.weight() + edge.source() - edge.target());
    long source = plain.vertices().get(0);
    Map<Long, Double> expected = dijkstra(plain, source);
    expected.replaceAll((id, distance) -> distance + source - id);
    var result = BellmanFord.run(shifted.toGraph(), source);
    assertThat(byId(result, v -> v.distance)).isEqualTo(expected);
    assertTree(
        shifted,
        source,
        expected,
        byId(result, v -> v.predecessor == null ? null : v.predecessor.id()));
  }

  @ParameterizedTest
  @CsvSource({"1>5 5>6 6>7:-3 7>5 7>2, 5", "1>2 2>2:-1, 2", "1-2:-1, 1"})
  void aNegativeCycleIsAnError(String edges, String member) {
    Graph graph = Multigraph.parse(edges).toGraph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BellmanFord.run(graph, 1))
        .withMessage("vertex " + member + " lies on a negative cycle");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ShortestPaths.run(graph, 1))
        .withMessageContaining("negative weight");
  }

  @Test
  void aNegativeCycleOutOfReachDoesNoHarm() {
    var result = BellmanFord.run(Multigraph.parse("1>2:3 3>4:-1 4>3:-1 4>1").toGraph(), 1);
    assertThat(result.vertex(2).distance).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void widthIsTheHighestThresholdThatLeavesAPath(Multigraph shape) {
    Multigraph graph = shape.withWeights(edge -> edge.weight() - 4);
    long source = graph.vertices().get(0);
    var expected = new TreeMap<Long, Double>();
    graph.vertices().forEach(id -> expected.put(id, Double.NEGATIVE_INFINITY));
    for (double least = -3; least <= 5; least++) {
      double width = least;
      Multigraph wide = graph.withWeights(edge -> edge.weight() >= width ? 0 : 1);
      Map<Long, Double> narrowEdges = dijkstra(wide, source);
      expected.replaceAll((id, old) -> narrowEdges.get(id) == 0 ? width : old);
    }
    expected.put(source, Double.POSITIVE_INFINITY);
    assertThat(byId(WidestPaths.run(graph.toGraph(), source), v -> v.width)).isEqualTo(expected);
  }

  private static void assertTree(
      Multigraph graph, long source, Map<Long, Double> distances, Map<Long, Long> predecessors) {
    var arcs = new HashSet<>(graph.arcs());
    for (long id : graph.vertices()) {
      long at = id;
      for (int steps = 0; predecessors.get(at) != null; steps++) {
        long before = predecessors.get(at);
        assertThat(arcs.contains(new Link(before, at, distances.get(at) - distances.get(before))))
            .isTrue();
        assertThat(steps).isLessThan(graph.vertices().size());
        at = before;
      }
      assertThat(at).isEqualTo(Double.isFinite(distances.get(id)) ? source : id);
    }
  }

  private static Map<Long, Double> dijkstra(Multigraph graph, long source) {
    var paths = new DijkstraShortestPath<>(graph.toJGraphT()).getPaths(source);
    var distances = new TreeMap<Long, Double>();
    graph.vertices().forEach(id -> distances.put(id, paths.getWeight(id)));
    return distances;
  }
}
