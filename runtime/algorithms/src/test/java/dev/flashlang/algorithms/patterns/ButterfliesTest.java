package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ButterfliesTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesEnumeration(Multigraph graph) {
    var view = new SimpleView(graph);
    long closedPaths = view.paths(4).filter(p -> view.joins(p.get(0), p.get(3))).count();
    assertThat(Butterflies.run(graph.toGraph())).isEqualTo(closedPaths / 8);
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicTotal(RealGraph real) {
    assertThat(Butterflies.run(real.graph())).isEqualTo(Long.parseLong(real.total("four_cycles")));
  }

  @Test
  void countsBeyondAnInt() {
    assertThat(Butterflies.run(PlainEdges.book(100_000).toGraph()))
        .isEqualTo(100_000L * 99_999 / 2);
  }
}
