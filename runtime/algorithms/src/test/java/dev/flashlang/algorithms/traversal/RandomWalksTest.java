package dev.flashlang.algorithms.traversal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomWalksTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void followsEdgesUntilTheStepsOrTheEdgesRunOut(Multigraph graph) {
    Map<Long, List<Long>> neighbours = graph.neighbours();
    var walks = walks(graph, 2, 5, 1);
    assertThat(walks).hasSize(2 * graph.vertices().size());
    walks.forEach(
        (name, walk) -> {
          assertThat(walk.get(0)).isEqualTo(name.get(0));
          for (int step = 1; step < walk.size(); step++) {
            assertThat(neighbours.get(walk.get(step - 1))).contains(walk.get(step));
          }
          assertThat(walk).hasSizeLessThanOrEqualTo(6);
          assertThat(walk.size() == 6 || neighbours.get(walk.get(walk.size() - 1)).isEmpty())
              .isTrue();
        });
  }

  @Test
  void choosesAmongEdgesUniformly() {
    var walks = walks(Multigraph.parse("0>1 0>2 0>2 0>3"), 4000, 1, 1).values();
    assertThat(Collections.frequency(walks, List.of(0L, 1L))).isBetween(900, 1100);
    assertThat(Collections.frequency(walks, List.of(0L, 2L))).isBetween(1880, 2120);
  }

  @Test
  void theSeedDecidesTheWalks() {
    Multigraph graph = Multigraphs.random(3, false, 30, 100);
    assertThat(walks(graph, 1, 8, 5))
        .isEqualTo(walks(graph, 1, 8, 5))
        .isNotEqualTo(walks(graph, 1, 8, 6));
  }

  /** Returns each walk under its start and number. */
  private static Map<List<Object>, List<Long>> walks(
      Multigraph graph, int count, int steps, long seed) {
    var rows = new ArrayList<Object[]>();
    RandomWalks.run(graph.toGraph(), values -> rows.add(values.clone()), count, steps, seed);
    rows.sort(Comparator.comparing(row -> (Integer) row[2]));
    var walks = new HashMap<List<Object>, List<Long>>();
    for (Object[] row : rows) {
      walks.computeIfAbsent(List.of(row[0], row[1]), name -> new ArrayList<>()).add((Long) row[3]);
    }
    return walks;
  }
}
