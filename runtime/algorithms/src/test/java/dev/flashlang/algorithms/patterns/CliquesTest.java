package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class CliquesTest {
  static Stream<Multigraph> graphs() {
    return Stream.concat(
        Multigraphs.all(),
        IntStream.range(0, 6).mapToObj(i -> Multigraphs.random(i, i % 2 == 0, 25, 150 + 40 * i)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void matchesEnumeration(Multigraph graph) {
    var view = new SimpleView(graph);
    List<List<Long>> cliques = view.vertices().stream().map(List::of).toList();
    for (int k = 1; k <= 7; k++) {
      assertThat(Cliques.run(graph.toGraph(), k)).as("k = %d", k).isEqualTo(cliques.size());
      cliques = cliques.stream().flatMap(clique -> extensions(view, clique)).toList();
    }
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicTotals(RealGraph real) {
    assertThat(Cliques.run(real.graph())).isEqualTo(Long.parseLong(real.total("four_cliques")));
    assertThat(Cliques.run(real.graph(), 3)).isEqualTo(Long.parseLong(real.total("triangles")));
    assertThat(Cliques.run(real.graph(), 2))
        .isEqualTo(Long.parseLong(real.total("undirected_edges")));
  }

  @ParameterizedTest
  @CsvSource({"39, 40", "40, 1", "41, 0", "2147483647, 0"})
  void prunesCliquesThatCannotGrowLargeEnough(int k, long count) {
    assertThat(Cliques.run(PlainEdges.clique(40).toGraph(), k)).isEqualTo(count);
  }

  @Test
  void refusesAKBelowOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cliques.run(Multigraph.parse("1-2").toGraph(), 0))
        .withMessage("k must be at least 1, but is 0");
  }

  private static Stream<List<Long>> extensions(SimpleView view, List<Long> clique) {
    return view.neighbours(clique.get(0)).tailSet(clique.get(0)).stream()
        .filter(next -> view.neighbours(next).containsAll(clique))
        .map(next -> Stream.concat(Stream.of(next), clique.stream()).toList());
  }
}
