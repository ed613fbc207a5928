package dev.flashlang.algorithms.traversal;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TopologicalOrderTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void ordersByTheLongestChainOfPredecessors(Multigraph shape) {
    Multigraph graph = acyclic(shape);
    var result = TopologicalOrder.run(graph.toGraph());
    assertClose(byId(result, v -> v.level), heaviest(graph.withWeights(edge -> 1)), 0);
    List<Long> order = ids(result);
    assertThat(graph.edges())
        .allMatch(edge -> order.indexOf(edge.source()) < order.indexOf(edge.target()));
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void theCriticalVerticesFormAHeaviestPath(Multigraph shape) {
    Multigraph graph = acyclic(shape).withWeights(edge -> edge.weight() - 3);
    Map<Long, Double> expected = heaviest(graph);
    var result = LongestPath.run(graph.toGraph());
    assertThat(byId(result, v -> v.length)).isEqualTo(expected);
    var at = result.filter(v -> v.length == Collections.max(expected.values())).first();
    var path = new ArrayList<>(List.of(at.id()));
    for (; at.predecessor != null; at = at.predecessor) {
      assertThat(graph.edges())
          .contains(new Link(at.predecessor.id(), at.id(), at.length - at.predecessor.length));
      path.add(at.predecessor.id());
    }
    assertThat(at.length).isZero();
    assertThat(ids(result.filter(v -> v.critical))).containsExactlyInAnyOrderElementsOf(path);
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void namesAVertexOnACycle(Multigraph shape) {
    var edges = new ArrayList<>(shape.edges());
    edges.addAll(List.of(new Link(1000, 1001, 1), new Link(1001, 1000, 1), new Link(1001, -99, 1)));
    Multigraph graph = Multigraph.of(true, shape.vertices(), edges);
    Set<Long> onCycles = new CycleDetector<>(graph.toJGraphT()).findCycles();
    String message =
        ".* vertex ("
            + onCycles.stream().map(Object::toString).collect(Collectors.joining("|"))
            + ") lies on a cycle";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TopologicalOrder.run(graph.toGraph()))
        .withMessageMatching(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LongestPath.run(graph.toGraph()))
        .withMessageMatching(message);
  }

  /** Points every edge along an order that is not that of the ids. */
  private static Multigraph acyclic(Multigraph shape) {
    List<Link> edges =
        shape.edges().stream()
            .filter(edge -> !edge.isLoop())
            .map(e -> Long.reverse(e.source()) < Long.reverse(e.target()) ? e : e.reversed())
            .toList();
    return Multigraph.of(true, shape.vertices(), edges);
  }

  private static Map<Long, Double> heaviest(Multigraph graph) {
    var lengths = new TreeMap<Long, Double>();
    var dag = graph.toJGraphT();
    new TopologicalOrderIterator<>(dag)
        .forEachRemaining(
            id ->
                lengths.put(
                    id,
                    dag.incomingEdgesOf(id).stream()
                        .mapToDouble(
                            edge -> lengths.get(dag.getEdgeSource(edge)) + dag.getEdgeWeight(edge))
                        .reduce(0, Math::max)));
    return lengths;
  }
}
