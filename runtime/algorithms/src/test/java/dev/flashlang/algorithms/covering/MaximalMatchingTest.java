package dev.flashlang.algorithms.covering;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaximalMatchingTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void noTwoEdgesShareAnEndAndNoneCanBeAdded(Multigraph graph) {
    for (long seed = 0; seed < 3; seed++) {
      List<Link> matching = PlainEdges.of(MaximalMatching.run(graph.toGraph(), seed), graph);
      List<Long> matched = PlainEdges.ends(matching);
      assertThat(matched).doesNotHaveDuplicates().hasSize(2 * matching.size());
      assertThat(graph.edges())
          .allMatch(
              e -> e.isLoop() || matched.contains(e.source()) || matched.contains(e.target()));
    }
  }

  @Test
  void aLoopIsNeverMatched() {
    Multigraph graph = Multigraph.parse("1-2 2-2");
    assertThat(PlainEdges.of(MaximalMatching.run(graph.toGraph()), graph))
        .containsExactly(new Link(1, 2, 1));
  }

  @Test
  void theSeedFixesTheChoice() {
    Multigraph path = Multigraphs.path(100, false);
    assertThat(PlainEdges.of(MaximalMatching.run(path.toGraph()), path))
        .isEqualTo(PlainEdges.of(MaximalMatching.run(path.toGraph(), 0), path))
        .isNotEqualTo(PlainEdges.of(MaximalMatching.run(path.toGraph(), 1), path));
  }
}
