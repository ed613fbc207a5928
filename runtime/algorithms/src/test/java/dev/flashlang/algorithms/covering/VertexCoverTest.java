package dev.flashlang.algorithms.covering;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VertexCoverTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void coversEveryEdgeAndNeedsEveryMember(Multigraph graph) {
    Map<Long, List<Long>> neighbours = graph.undirected().neighbours();
    for (long seed = 0; seed < 3; seed++) {
      var cover = Set.copyOf(ids(VertexCover.run(graph.toGraph(), seed)));
      assertThat(covers(cover, graph)).isTrue();
      assertThat(cover)
          .allMatch(v -> neighbours.get(v).contains(v) || !cover.containsAll(neighbours.get(v)));
    }
  }

  @Test
  void isAtMostTwiceTheLeast() {
    for (int seed = 0; seed < 30; seed++) {
      Multigraph graph = Multigraphs.random(seed, seed % 2 == 0, 11, 4 + seed);
      long least =
          new SimpleView(graph)
              .subsets()
              .filter(set -> covers(set, graph))
              .mapToInt(Set::size)
              .min()
              .orElseThrow();
      assertThat(VertexCover.run(graph.toGraph(), seed).size()).isBetween(least, 2 * least);
    }
  }

  @Test
  void aStarNeedsOnlyItsCentre() {
    assertThat(ids(VertexCover.run(Multigraphs.star(50, true).toGraph()))).containsExactly(0L);
  }

  private static boolean covers(Set<Long> set, Multigraph graph) {
    return graph.edges().stream()
        .allMatch(e -> set.contains(e.source()) || set.contains(e.target()));
  }
}
