package dev.flashlang.algorithms.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiameterTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void theBoundsEncloseTheDiameterAndTheEndsAttainTheLower(Multigraph graph) {
    var view = new SimpleView(graph);
    for (int sweeps = 1; sweeps <= 4; sweeps++) {
      var estimate = Diameter.run(graph.toGraph(), sweeps);
      assertThat(exact(view)).isBetween(estimate.atLeast(), estimate.atMost());
      assertThat(estimate.atMost()).isLessThanOrEqualTo(2 * estimate.atLeast());
      assertThat(view.hopsFrom(Long.parseLong(estimate.from())))
          .containsEntry(Long.valueOf(estimate.to()), estimate.atLeast());
    }
  }

  @Test
  void twoSweepsAreExactOnAForest() {
    var random = new Random(1);
    for (int i = 0; i < 20; i++) {
      List<Link> edges =
          IntStream.range(1, 80)
              .filter(v -> random.nextInt(15) > 0)
              .mapToObj(v -> new Link(v, random.nextInt(v), 1))
              .toList();
      Multigraph forest = Multigraph.of(true, List.of(), edges);
      assertThat(Diameter.run(forest.toGraph(), 2).atLeast())
          .isEqualTo(exact(new SimpleView(forest)));
    }
  }

  @Test
  void aGraphWithoutVerticesHasNoEnds() {
    assertThat(Diameter.run(Graph.builder().build()))
        .isEqualTo(new Diameter.Estimate(0, 0, null, null));
  }

  @Test
  void refusesFewerThanOneSweep() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Diameter.run(Multigraph.parse("1-2").toGraph(), 0))
        .withMessage("sweeps must be at least 1, but is 0");
  }

  private static int exact(SimpleView view) {
    return view.vertices().stream()
        .mapToInt(v -> Collections.max(view.hopsFrom(v).values()))
        .max()
        .orElseThrow();
  }
}
