package dev.flashlang.algorithms.covering;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MaximalIndependentSetTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void aVertexIsAMemberExactlyIfNoNeighbourIs(Multigraph graph) {
    var view = new SimpleView(graph);
    for (long seed = 0; seed < 3; seed++) {
      var members = Set.copyOf(ids(MaximalIndependentSet.run(graph.toGraph(), seed)));
      assertThat(view.vertices())
          .allMatch(v -> members.contains(v) == view.neighboursIn(v, members).isEmpty());
    }
  }

  @Test
  void theSeedFixesTheChoice() {
    Graph path = Multigraphs.path(100, false).toGraph();
    assertThat(ids(MaximalIndependentSet.run(path)))
        .isEqualTo(ids(MaximalIndependentSet.run(path, 0)))
        .isNotEqualTo(ids(MaximalIndependentSet.run(path, 1)));
  }
}
