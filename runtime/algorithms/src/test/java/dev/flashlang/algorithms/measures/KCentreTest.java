package dev.flashlang.algorithms.measures;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KCentreTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesASerialFarthestFirstTraversal(Multigraph graph) {
    var view = new SimpleView(graph);
    Map<Long, List<Long>> out = graph.neighbours();
    Map<Long, List<Long>> in = graph.reversed().neighbours();
    var centres = new TreeMap<Long, Long>();
    var distances = new TreeMap<Long, Double>();
    for (long vertex : graph.vertices()) {
      centres.put(vertex, null);
      distances.put(vertex, Double.POSITIVE_INFINITY);
    }
    Comparator<Long> remoteness =
        Comparator.<Long, Double>comparing(distances::get)
            .thenComparing(v -> out.get(v).size() + (graph.directed() ? in.get(v).size() : 0))
            .thenComparing(v -> -v);
    for (int k = 1; k <= 12; k++) {
      if (k <= graph.vertices().size()) {
        long centre = Collections.max(graph.vertices(), remoteness);
        view.hopsFrom(centre)
            .forEach(
                (vertex, hops) -> {
                  if (hops < distances.get(vertex)) {
                    distances.put(vertex, (double) hops);
                    centres.put(vertex, centre);
                  }
                });
      }
      var found = KCentre.run(graph.toGraph(), k);
      assertThat(byId(found, v -> v.distance)).isEqualTo(distances);
      assertThat(byId(found, v -> v.centre == null ? null : v.centre.id())).isEqualTo(centres);
    }
  }

  @Test
  void isWithinTwiceTheLeastRadiusOfAPath() {
    // Ten centres reach 10 * (2 * 5 + 1) vertices of a path in five hops.
    var found = KCentre.run(Multigraphs.path(110, false).toGraph());
    assertThat(found.filter(v -> v.distance == 0)).hasSize(10);
    double radius = found.max(v -> v.distance).orElseThrow();
    assertThat(radius).isBetween(5.0, 10.0);
  }

  @Test
  void refusesAKBelowOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KCentre.run(Multigraph.parse("1-2").toGraph(), 0))
        .withMessage("k must be at least 1, but is 0");
  }
}
