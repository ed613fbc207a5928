package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThreePathsTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesEnumeration(Multigraph graph) {
    assertThat(ThreePaths.run(graph.toGraph()))
        .isEqualTo(new SimpleView(graph).paths(4).count() / 2);
  }

  @Test
  void countsBeyondAnInt() {
    // Each ordered pair of tips ends the path over the spine, and makes two paths that end on it.
    assertThat(ThreePaths.run(PlainEdges.book(100_000).toGraph())).isEqualTo(3 * 100_000L * 99_999);
  }
}
