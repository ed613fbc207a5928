package dev.flashlang.algorithms.cores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KTrussTest {
  static Stream<Multigraph> graphs() {
    return Stream.concat(
        Multigraphs.all(),
        IntStream.range(0, 20).mapToObj(i -> Multigraphs.random(i, i % 2 == 0, 40, 150 + 20 * i)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void matchesSerialPeeling(Multigraph graph) {
    Multigraph simple = graph.undirected().simple();
    var view = new SimpleView(graph);
    var truss = new ArrayList<>(simple.edges());
    for (int k = 2; k <= 8; k++) {
      for (int before = -1; before != truss.size(); ) {
        before = truss.size();
        for (Link edge : List.copyOf(truss)) {
          if (view.neighboursIn(edge.source(), view.neighbours(edge.target())).size() < k - 2) {
            view.removeEdge(edge.source(), edge.target());
            truss.remove(edge);
          }
        }
      }
      assertThat(PlainEdges.of(KTruss.run(graph.toGraph(), k), simple))
          .as("the %d-truss", k)
          .containsExactlyInAnyOrderElementsOf(truss);
    }
  }

  @Test
  void aCliqueOfFourIsTheDefaultTrussAndNoMore() {
    Graph graph = Multigraph.parse("1-2 1-3 1-4 2-3 2-4 3-4 3-5 4-5").toGraph();
    assertThat(KTruss.run(graph).size()).isEqualTo(6);
    assertThat(KTruss.run(graph, 5)).isEmpty();
    assertThat(KTruss.run(graph, Integer.MAX_VALUE)).isEmpty();
  }

  @Test
  void refusesAKBelowTwo() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTruss.run(Multigraph.parse("1-2").toGraph(), 1))
        .withMessage("k must be at least 2, but is 1");
  }
}
