package dev.flashlang.algorithms.covering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EdgeCoverTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void coversEveryVertexWithAnEdgeAndNeedsEveryEdge(Multigraph graph) {
    var view = new SimpleView(graph);
    for (long seed = 0; seed < 3; seed++) {
      List<Link> cover = PlainEdges.of(EdgeCover.run(graph.toGraph(), seed), graph);
      List<Long> ends = PlainEdges.ends(cover);
      assertThat(ends).hasSameElementsAs(PlainEdges.ends(graph.edges()));
      assertThat(cover)
          .allMatch(
              e ->
                  Collections.frequency(ends, e.source()) == 1
                      || Collections.frequency(ends, e.target()) == 1)
          .noneMatch(e -> e.isLoop() && view.degree(e.source()) > 0);
    }
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void isAtMostHalfAsLargeAgainAsTheLeast(Multigraph graph) {
    var matching =
        new SparseEdmondsMaximumCardinalityMatching<>(graph.undirected().simple().toJGraphT());
    // Gallai's identity.
    long least =
        Set.copyOf(PlainEdges.ends(graph.edges())).size()
            - matching.getMatching().getEdges().size();
    assertThat(EdgeCover.run(graph.toGraph()).size()).isBetween(least, 3 * least / 2);
  }
}
