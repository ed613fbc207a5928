package dev.flashlang.algorithms.cores;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AlphaBetaCoreTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesSerialPeeling(Multigraph graph) {
    for (int alpha = 1; alpha <= 3; alpha++) {
      for (int beta = 1; beta <= 4; beta++) {
        List<Link> arcs = peel(graph.simple().arcs(), alpha, beta);
        var core = AlphaBetaCore.run(graph.toGraph(), alpha, beta);
        assertThat(ids(core)).hasSameElementsAs(PlainEdges.ends(arcs));
        assertThat(ids(core.filter(v -> v.left)))
            .hasSameElementsAs(arcs.stream().map(Link::source).toList());
        assertThat(ids(core.filter(v -> v.right)))
            .hasSameElementsAs(arcs.stream().map(Link::target).toList());
      }
    }
  }

  @Test
  void keepsAButterflyAndDropsItsTail() {
    Graph graph = Multigraph.parse("1>3 1>4 2>3 2>4 2>5 6>5").toGraph();
    assertThat(ids(AlphaBetaCore.run(graph))).containsExactly(1L, 2L, 3L, 4L);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 0"})
  void refusesABoundBelowOne(int alpha, int beta) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlphaBetaCore.run(Multigraph.parse("1>2").toGraph(), alpha, beta))
        .withMessageContaining("must be at least 1");
  }

  private static List<Link> peel(List<Link> arcs, int alpha, int beta) {
    var out = arcs.stream().collect(Collectors.groupingBy(Link::source, Collectors.counting()));
    var in = arcs.stream().collect(Collectors.groupingBy(Link::target, Collectors.counting()));
    List<Link> kept =
        arcs.stream()
            .filter(e -> out.get(e.source()) >= alpha && in.get(e.target()) >= beta)
            .toList();
    return kept.size() == arcs.size() ? kept : peel(kept, alpha, beta);
  }
}
