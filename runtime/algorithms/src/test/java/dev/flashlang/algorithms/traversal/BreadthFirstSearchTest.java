package dev.flashlang.algorithms.traversal;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BreadthFirstSearchTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void agreesWithJGraphTAndTakesTheLowestParent(Multigraph graph) {
    long source = graph.vertices().get(0);
    Map<Long, Integer> depths = depths(graph, source);
    Map<Long, List<Long>> in = graph.reversed().neighbours();
    var result = BreadthFirstSearch.run(graph.toGraph(), source);
    assertThat(byId(result, v -> v.depth)).isEqualTo(depths);
    for (var v : result) {
      Optional<Long> parent =
          in.get(v.id()).stream()
              .filter(u -> v.depth > 0 && depths.get(u) == v.depth - 1)
              .findFirst();
      assertThat(Optional.ofNullable(v.parent).map(u -> u.id())).isEqualTo(parent);
    }
  }

  static List<Graphalytics.Case> validationGraphs() {
    return Graphalytics.cases("bfs");
  }

  @ParameterizedTest
  @MethodSource("validationGraphs")
  void passesGraphalytics(Graphalytics.Case test) {
    var result = BreadthFirstSearch.run(test.graph().toGraph(), test.source());
    assertThat(byId(result, v -> v.depth < 0 ? Long.MAX_VALUE : v.depth)).isEqualTo(test.longs());
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheExpectedDepths(RealGraph real) {
    var result = BreadthFirstSearch.run(real.graph(), real.source());
    assertClose(
        byKey(result, v -> v.depth < 0 ? Double.POSITIVE_INFINITY : v.depth),
        real.numbers("depth"),
        0);
  }

  @Test
  void namesAnUnknownSource() {
    Graph graph = Multigraph.parse("1>2").toGraph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BreadthFirstSearch.run(graph, 77))
        .withMessageContaining("77");
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void severalSourcesGiveTheNearestAndLowest(Multigraph graph) {
    List<Long> ids = graph.vertices();
    long[] sources = {ids.get(ids.size() - 1), ids.get(0), ids.get(ids.size() / 2), ids.get(0)};
    var depthsBySource = new TreeMap<Long, Map<Long, Integer>>();
    Arrays.stream(sources).forEach(source -> depthsBySource.put(source, depths(graph, source)));
    for (var v : MultiSourceSearch.run(graph.toGraph(), sources)) {
      Optional<Long> nearest =
          depthsBySource.keySet().stream()
              .filter(source -> depthsBySource.get(source).get(v.id()) >= 0)
              .min(Comparator.comparing(source -> depthsBySource.get(source).get(v.id())));
      assertThat(Optional.ofNullable(v.source).map(u -> u.id())).isEqualTo(nearest);
      assertThat(v.depth).isEqualTo(nearest.map(s -> depthsBySource.get(s).get(v.id())).orElse(-1));
    }
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void aNeighbourhoodEndsAtItsHops(Multigraph graph) {
    long source = graph.vertices().get(0);
    for (int hops : new int[] {0, 1, 3, Integer.MAX_VALUE}) {
      Map<Long, Integer> expected = depths(graph, source);
      expected.values().removeIf(depth -> depth < 0 || depth > hops);
      assertThat(byId(Neighbourhood.run(graph.toGraph(), source, hops), v -> v.depth))
          .isEqualTo(expected);
    }
  }

  private static Map<Long, Integer> depths(Multigraph graph, long source) {
    var paths = new BFSShortestPath<>(graph.toJGraphT()).getPaths(source);
    var depths = new TreeMap<Long, Integer>();
    for (long id : graph.vertices()) {
      depths.put(id, paths.getPath(id) == null ? -1 : paths.getPath(id).getLength());
    }
    return depths;
  }
}
