package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiamondsTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesEnumeration(Multigraph graph) {
    var view = new SimpleView(graph);
    long tipToTip =
        view.paths(4)
            .filter(p -> view.joins(p.get(0), p.get(2)) && view.joins(p.get(1), p.get(3)))
            .count();
    assertThat(Diamonds.run(graph.toGraph())).isEqualTo(tipToTip / 4);
  }

  @Test
  void aCliqueOfFourHoldsSix() {
    assertThat(Diamonds.run(PlainEdges.clique(4).toGraph())).isEqualTo(6);
  }

  @Test
  void countsBeyondAnInt() {
    assertThat(Diamonds.run(PlainEdges.book(100_000).toGraph())).isEqualTo(100_000L * 99_999 / 2);
  }
}
