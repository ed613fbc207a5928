package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.algorithms.testing.Results.assertSamePartition;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.paper.BasicComponents;
import dev.flashlang.algorithms.paper.BasicStrongComponents;
import dev.flashlang.algorithms.paper.ComponentSizes;
import dev.flashlang.algorithms.paper.PullComponents;
import dev.flashlang.algorithms.paper.StarComponents;
import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The library's weak and strong components and the paper's, which must all give the same labels.
 */
class ComponentsTest {
  /** Adds larger graphs, with and without a giant component. */
  static Stream<Multigraph> graphs() {
    return Stream.concat(
        Multigraphs.all(),
        IntStream.of(1000, 1500, 2000, 3000, 4000, 9000)
            .mapToObj(m -> Multigraphs.random(m, m != 3000, 3000, m)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void weakComponentsAgreeWithJGraphT(Multigraph graph) {
    List<Set<Long>> components = new ConnectivityInspector<>(graph.toJGraphT()).connectedSets();
    assertThat(weakLabels(graph.toGraph())).containsOnly(lowestMembers(components));
    var sizes = ComponentSizes.run(graph.toGraph());
    assertThat(byId(sizes, v -> v.size))
        .isEqualTo(
            components.stream().collect(Collectors.toMap(Collections::min, c -> (long) c.size())));
    assertThat(sizes.stream().map(v -> -v.size).toList()).isSorted();
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void strongComponentsAgreeWithJGraphT(Multigraph graph) {
    var arcs = Multigraph.of(true, graph.vertices(), graph.arcs()).toJGraphT();
    assertThat(strongLabels(graph.toGraph()))
        .containsOnly(
            lowestMembers(new KosarajuStrongConnectivityInspector<>(arcs).stronglyConnectedSets()));
  }

  @ParameterizedTest
  @EnumSource
  void matchTheExpectedColumns(RealGraph real) {
    weakLabels(real.graph()).forEach(labels -> assertSamePartition(labels, real.column("wcc")));
    Map<String, String> strong = real.column(real.graph().isDirected() ? "scc" : "wcc");
    strongLabels(real.graph()).forEach(labels -> assertSamePartition(labels, strong));
  }

  @ParameterizedTest
  @EnumSource
  void matchTheExpectedTotals(RealGraph real) {
    var weak = ComponentSizes.run(real.graph());
    assertThat(weak.size()).hasToString(real.total("wcc"));
    assertThat(weak.first().size).hasToString(real.total("largest_wcc"));

    if (real.graph().isDirected()) {
      Map<Long, Long> strong =
          StrongComponents.run(real.graph()).stream()
              .collect(Collectors.groupingBy(v -> v.component.id(), Collectors.counting()));
      assertThat(strong.size()).hasToString(real.total("scc"));
      assertThat(Collections.max(strong.values())).hasToString(real.total("largest_scc"));
    }
  }

  static List<Graphalytics.Case> validationGraphs() {
    return Graphalytics.cases("wcc");
  }

  @ParameterizedTest
  @MethodSource("validationGraphs")
  void passGraphalytics(Graphalytics.Case test) {
    var expected = new HashMap<String, Long>();
    test.longs().forEach((id, label) -> expected.put(id.toString(), label));

    weakLabels(test.graph().toGraph()).forEach(labels -> assertSamePartition(labels, expected));
  }

  @Test
  void aLoneVertexHasARow() {
    assertThat(weakLabels(Multigraph.parse("1-2 3").toGraph()))
        .containsOnly(Map.of("1", "1", "2", "1", "3", "3"));
  }

  @Test
  void weakComponentsIgnoreDirection() {
    assertThat(weakLabels(Multigraph.parse("2>1 3>1").toGraph()))
        .containsOnly(Map.of("1", "1", "2", "1", "3", "1"));
  }

  @Test
  void aTrimmedSourceStaysOutOfTheComponentOfVertexZero() {
    // Vertex 0 has the priority 0, so vertex 1 must not be left with a default colour.
    assertThat(strongLabels(Multigraph.parse("0>4 4>0 1>0 2>3 2>3 3>2 3>2").toGraph()))
        .containsOnly(Map.of("0", "0", "1", "1", "2", "2", "3", "2", "4", "0"));
  }

  @Test
  void aLongChainOfSmallCyclesIsTakenApart() {
    var edges = new ArrayList<>(Multigraphs.path(20_000, true).edges());
    LongStream.range(0, 10_000).forEach(pair -> edges.add(new Link(2 * pair + 1, 2 * pair, 1)));
    Graph graph = Multigraph.of(true, List.of(), edges).toGraph();
    assertThat(StrongComponents.run(graph)).allMatch(v -> v.component.id() == v.id() / 2 * 2);
    assertThat(WeakComponents.run(graph)).allMatch(v -> v.component.id() == 0);
    assertThat(StarComponents.run(graph)).allMatch(v -> v.component.id() == 0);
  }

  private static List<Map<String, String>> weakLabels(Graph graph) {
    return List.of(
        byKey(WeakComponents.run(graph), v -> v.component.key()),
        byKey(BasicComponents.run(graph), v -> v.component.key()),
        byKey(PullComponents.run(graph), v -> v.component.key()),
        byKey(StarComponents.run(graph), v -> v.component.key()));
  }

  private static List<Map<String, String>> strongLabels(Graph graph) {
    return List.of(
        byKey(StrongComponents.run(graph), v -> v.component.key()),
        byKey(BasicStrongComponents.run(graph), v -> v.component.key()));
  }

  private static Map<String, String> lowestMembers(List<Set<Long>> components) {
    var labels = new HashMap<String, String>();
    for (Set<Long> component : components) {
      String lowest = Collections.min(component).toString();
      component.forEach(id -> labels.put(id.toString(), lowest));
    }
    return labels;
  }
}
