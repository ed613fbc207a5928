package dev.flashlang.algorithms.community;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LabelPropagationTest {
  static List<Graphalytics.Case> validation() {
    return Graphalytics.cases("cdlp");
  }

  @ParameterizedTest
  @MethodSource("validation")
  void passesGraphalytics(Graphalytics.Case validation) {
    var labels = LabelPropagation.run(validation.graph().toGraph(), validation.iterations());
    assertThat(byId(labels, v -> v.community)).isEqualTo(validation.longs());
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesASerialVersionAfterEachIteration(Multigraph graph) {
    Map<Long, List<Long>> neighbours = graph.simple().undirected().neighbours();
    Map<Long, Long> labels = new TreeMap<>();
    for (long vertex : graph.vertices()) {
      labels.put(vertex, vertex);
    }
    for (int iterations = 0; iterations <= 8; iterations++) {
      assertThat(byId(LabelPropagation.run(graph.toGraph(), iterations), v -> v.community))
          .isEqualTo(labels);
      labels = passOn(labels, neighbours);
    }
  }

  @Test
  void stopsOnASquareWhoseLabelsAlternate() {
    Graph square = Multigraph.parse("1-2 2-3 3-4 4-1").toGraph();
    assertThat(LabelPropagation.run(square))
        .extracting(v -> v.community)
        .containsExactly(1L, 2L, 1L, 2L);
    assertThat(LabelPropagation.run(square, 11))
        .extracting(v -> v.community)
        .containsExactly(2L, 1L, 2L, 1L);
  }

  @Test
  void refusesNegativeIterations() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LabelPropagation.run(Multigraph.parse("1-2").toGraph(), -1))
        .withMessage("iterations must be at least 0, but is -1");
  }

  private static Map<Long, Long> passOn(Map<Long, Long> labels, Map<Long, List<Long>> neighbours) {
    var next = new TreeMap<Long, Long>();
    labels.forEach(
        (vertex, label) -> {
          List<Long> heard = neighbours.get(vertex).stream().map(labels::get).toList();
          Comparator<Long> commonest = Comparator.comparing(l -> -Collections.frequency(heard, l));
          next.put(vertex, heard.stream().min(commonest.thenComparing(l -> l)).orElse(label));
        });
    return next;
  }
}
