package dev.flashlang.algorithms.measures;

import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JaccardSimilarityTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesAComparisonOfAllPairs(Multigraph graph) {
    Map<Long, List<Long>> in = graph.simple().reversed().neighbours();
    for (int maxDegree : new int[] {0, 4}) {
      Map<Long, List<Long>> out = graph.simple().neighbours();
      out.replaceAll(
          (v, all) ->
              all.stream().filter(w -> maxDegree == 0 || in.get(w).size() <= maxDegree).toList());
      for (int k : new int[] {1, 3, Integer.MAX_VALUE}) {
        var found = JaccardSimilarity.run(graph.toGraph(), k, maxDegree);
        assertThat(ids(found)).isEqualTo(graph.vertices());
        for (JaccardSimilarity v : found) {
          SortedMap<Long, Double> expected = mostSimilar(v.id(), k, out);
          assertThat(v.similar)
              .extracting(w -> w.id())
              .containsExactlyElementsOf(expected.keySet());
          assertThat(v.similarity).containsExactlyElementsOf(expected.values());
        }
      }
    }
  }

  @Test
  void keepsTheTenLowestOfEqualsByDefault() {
    var found = JaccardSimilarity.run(Multigraphs.star(20, false).toGraph());
    assertThat(found.vertex(0).similar).isEmpty();
    assertThat(found.vertex(20).similar)
        .extracting(w -> w.id())
        .containsExactlyElementsOf(LongStream.rangeClosed(1, 10).boxed().toList());
    assertThat(found.vertex(20).similarity).containsOnly(1.0);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, k must be at least 1", "1, -1, maxDegree must be at least 0"})
  void refusesBadLimits(int k, int maxDegree, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JaccardSimilarity.run(Multigraph.parse("1-2").toGraph(), k, maxDegree))
        .withMessageStartingWith(message);
  }

  private static SortedMap<Long, Double> mostSimilar(
      long vertex, int k, Map<Long, List<Long>> out) {
    var scores = new TreeMap<Long, Double>();
    out.forEach(
        (other, theirs) -> {
          double shared = out.get(vertex).stream().filter(theirs::contains).count();
          if (other != vertex && shared > 0) {
            scores.put(
                other,
                shared
                    / Stream.concat(out.get(vertex).stream(), theirs.stream()).distinct().count());
          }
        });
    // The sort is stable, so the lowest ids win ties.
    scores
        .keySet()
        .retainAll(
            scores.keySet().stream()
                .sorted(Comparator.comparing(other -> -scores.get(other)))
                .limit(k)
                .toList());
    return scores;
  }
}
