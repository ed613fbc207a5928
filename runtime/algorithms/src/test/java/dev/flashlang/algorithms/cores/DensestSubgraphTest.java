package dev.flashlang.algorithms.cores;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Collection;
import java.util.List;
import org.jgrapht.alg.scoring.Coreness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DensestSubgraphTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void isTheDensestOfJGraphTsCores(Multigraph graph) {
    var view = new SimpleView(graph);
    var cores = new Coreness<>(graph.undirected().simple().toJGraphT());
    List<Long> densest = List.of();
    for (int level = cores.getDegeneracy(); level > 0; level--) {
      int k = level;
      var core = view.vertices().stream().filter(v -> cores.getVertexScore(v) >= k).toList();
      if (density(view, core) > density(view, densest)) {
        densest = core;
      }
    }
    var found = DensestSubgraph.run(graph.toGraph());
    assertThat(ids(found)).isEqualTo(densest);
    for (DensestSubgraph v : found) {
      assertThat(v.degree).isEqualTo(view.neighboursIn(v.id(), densest).size());
    }
  }

  @Test
  void isAtLeastHalfAsDenseAsAnySubgraph() {
    for (int seed = 0; seed < 30; seed++) {
      Multigraph graph = Multigraphs.random(seed, false, 10, 5 + seed);
      var view = new SimpleView(graph);
      double best = view.subsets().mapToDouble(set -> density(view, set)).max().orElseThrow();
      assertThat(density(view, ids(DensestSubgraph.run(graph.toGraph()))))
          .isBetween(best / 2, best);
    }
  }

  private static double density(SimpleView view, Collection<Long> members) {
    return members.stream().mapToInt(v -> view.neighboursIn(v, members).size()).average().orElse(0)
        / 2;
  }
}
