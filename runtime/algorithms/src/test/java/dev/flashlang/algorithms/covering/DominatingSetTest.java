package dev.flashlang.algorithms.covering;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DominatingSetTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void everyVertexIsAMemberOrNextToOne(Multigraph graph) {
    var view = new SimpleView(graph);
    for (long seed = 0; seed < 3; seed++) {
      assertThat(dominates(Set.copyOf(ids(DominatingSet.run(graph.toGraph(), seed))), view))
          .isTrue();
    }
  }

  @Test
  void isCloseToTheLeastOnSmallGraphs() {
    long found = 0;
    long least = 0;
    for (int seed = 0; seed < 30; seed++) {
      Multigraph graph = Multigraphs.random(seed, false, 11, 10 + seed);
      var view = new SimpleView(graph);
      least +=
          view.subsets()
              .filter(set -> dominates(set, view))
              .mapToInt(Set::size)
              .min()
              .orElseThrow();
      found += DominatingSet.run(graph.toGraph(), seed).size();
    }
    assertThat(found).isBetween(least, 5 * least / 4);
  }

  @Test
  void oneVertexDominatesAStarOrAClique() {
    assertThat(ids(DominatingSet.run(Multigraphs.star(50, true).toGraph()))).containsExactly(0L);
    assertThat(DominatingSet.run(PlainEdges.clique(50).toGraph())).hasSize(1);
  }

  private static boolean dominates(Set<Long> set, SimpleView view) {
    return view.vertices().stream()
        .allMatch(v -> set.contains(v) || !view.neighboursIn(v, set).isEmpty());
  }
}
