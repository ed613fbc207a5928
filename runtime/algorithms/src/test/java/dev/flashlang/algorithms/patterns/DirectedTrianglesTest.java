package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DirectedTrianglesTest {
  static Stream<Multigraph> graphs() {
    return Stream.concat(
        Multigraphs.all(),
        IntStream.range(0, 6).mapToObj(i -> Multigraphs.random(i, true, 20, 100 + 50 * i)));
  }

  @ParameterizedTest
  @MethodSource("graphs")
  void matchesACensusByOutDegrees(Multigraph graph) {
    Map<Long, List<Long>> out = graph.simple().neighbours();
    // Inside a triangle, the sorted out-degrees tell the kinds apart, but for 120U and 120C.
    var kinds = new ArrayList<String>();
    for (List<Long> corners : new SimpleView(graph).triangles()) {
      kinds.add(
          corners.stream()
                  .map(v -> corners.stream().filter(out.get(v)::contains).count())
                  .sorted()
                  .map(String::valueOf)
                  .collect(Collectors.joining())
              + (corners.stream()
                      .anyMatch(v -> corners.stream().noneMatch(u -> out.get(u).contains(v)))
                  ? " with a source"
                  : ""));
    }
    assertThat(counts(graph))
        .isEqualTo(
            Stream.of("012 with a source", "111", "112 with a source", "022", "112", "122", "222")
                .map(kind -> (long) Collections.frequency(kinds, kind))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1>2 2>3 1>3",
    "1, 1>2 2>3 3>1",
    "2, 1>2 2>1 3>1 3>2",
    "3, 1>2 2>1 1>3 2>3",
    "4, 1>2 2>1 1>3 3>2",
    "5, 1>2 2>1 2>3 3>2 1>3",
    "6, 1-2 2-3 3-1"
  })
  void eachDocumentedKindCountsAsItselfAlone(int kind, String edges) {
    var expected = new ArrayList<>(Collections.nCopies(7, 0L));
    expected.set(kind, 1L);
    assertThat(counts(Multigraph.parse(edges))).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void theKindsAddUpToThePublicTotal(RealGraph real) {
    assertThat(counts(real.graph()).stream().mapToLong(count -> count).sum())
        .isEqualTo(Long.parseLong(real.total("triangles")));
  }

  private static List<Long> counts(Multigraph graph) {
    return counts(graph.toGraph());
  }

  private static List<Long> counts(Graph graph) {
    var census = DirectedTriangles.run(graph);
    return List.of(
        census.transitive(),
        census.cyclic(),
        census.commonSource(),
        census.commonTarget(),
        census.detour(),
        census.twoMutual(),
        census.allMutual());
  }
}
