package dev.flashlang.algorithms.cores;

import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import org.jgrapht.alg.scoring.Coreness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CoreNumbersTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesJGraphT(Multigraph graph) {
    assertThat(byId(CoreNumbers.run(graph.toGraph()), v -> v.core))
        .isEqualTo(new Coreness<>(graph.undirected().simple().toJGraphT()).getScores());
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicAnswers(RealGraph real) {
    var cores = CoreNumbers.run(real.graph());
    assertThat(byKey(cores, v -> Integer.toString(v.core))).isEqualTo(real.column("core"));
    int greatest = cores.max(v -> v.core).orElseThrow();
    assertThat(greatest).isEqualTo(Integer.parseInt(real.total("max_core")));
  }

  @Test
  void theCentreOfAStarIsNoDeeperThanItsLeaves() {
    var cores = CoreNumbers.run(Multigraph.parse("0-1 0-2 0-3").toGraph());
    assertThat(cores).extracting(v -> v.core).containsExactly(1, 1, 1, 1);
  }
}
