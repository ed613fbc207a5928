package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TailedTrianglesTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesEnumeration(Multigraph graph) {
    var view = new SimpleView(graph);
    long fromTheTail = view.paths(4).filter(p -> view.joins(p.get(1), p.get(3))).count();
    assertThat(TailedTriangles.run(graph.toGraph())).isEqualTo(fromTheTail / 2);
  }

  @Test
  void aCliqueOfFourHoldsTwelve() {
    assertThat(TailedTriangles.run(PlainEdges.clique(4).toGraph())).isEqualTo(12);
  }

  @Test
  void countsBeyondAnInt() {
    assertThat(TailedTriangles.run(PlainEdges.book(100_000).toGraph()))
        .isEqualTo(2 * 100_000L * 99_999);
  }
}
