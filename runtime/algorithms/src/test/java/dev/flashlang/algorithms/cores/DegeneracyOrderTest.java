package dev.flashlang.algorithms.cores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import org.jgrapht.alg.scoring.Coreness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DegeneracyOrderTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void noVertexHasMoreLaterNeighboursThanItsCoreNumber(Multigraph graph) {
    var cores = new Coreness<>(graph.undirected().simple().toJGraphT());
    var later = new SimpleView(graph);
    for (DegeneracyOrder v : DegeneracyOrder.run(graph.toGraph())) {
      assertThat(v.laterNeighbours)
          .isEqualTo(later.degree(v.id()))
          .isLessThanOrEqualTo(cores.getVertexScore(v.id()));
      later.removeVertex(v.id());
    }
    assertThat(later.vertices()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void reachesThePublicDegeneracy(RealGraph real) {
    int greatest = DegeneracyOrder.run(real.graph()).max(v -> v.laterNeighbours).orElseThrow();
    assertThat(greatest).isEqualTo(Integer.parseInt(real.total("max_core")));
  }
}
