package dev.flashlang.algorithms.cores;

import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class OnionLayersTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesSerialPeeling(Multigraph graph) {
    var view = new SimpleView(graph);
    var expected = new TreeMap<Long, List<Integer>>();
    int core = 0;
    for (int layer = 1; !view.vertices().isEmpty(); layer++) {
      int k = Math.max(core, view.vertices().stream().mapToInt(view::degree).min().orElseThrow());
      for (long vertex : view.vertices().stream().filter(v -> view.degree(v) <= k).toList()) {
        expected.put(vertex, List.of(layer, k));
        view.removeVertex(vertex);
      }
      core = k;
    }
    assertThat(byId(OnionLayers.run(graph.toGraph()), v -> List.of(v.layer, v.core)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void findsThePublicCoreNumbers(RealGraph real) {
    assertThat(byKey(OnionLayers.run(real.graph()), v -> Integer.toString(v.core)))
        .isEqualTo(real.column("core"));
  }

  @Test
  void peelsAPathFromBothEnds() {
    var layers = OnionLayers.run(Multigraphs.path(5, false).toGraph());
    assertThat(layers).extracting(v -> v.layer).containsExactly(1, 2, 3, 2, 1);
  }
}
