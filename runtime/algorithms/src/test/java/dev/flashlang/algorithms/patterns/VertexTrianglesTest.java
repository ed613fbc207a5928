package dev.flashlang.algorithms.patterns;

import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class VertexTrianglesTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesEnumeration(Multigraph graph) {
    List<List<Long>> triangles = new SimpleView(graph).triangles();
    var expected = new TreeMap<Long, Long>();
    graph
        .vertices()
        .forEach(v -> expected.put(v, triangles.stream().filter(t -> t.contains(v)).count()));
    assertThat(byId(VertexTriangles.run(graph.toGraph()), v -> v.triangles)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicAnswers(RealGraph real) {
    assertThat(byKey(VertexTriangles.run(real.graph()), v -> Long.toString(v.triangles)))
        .isEqualTo(real.column("triangles"));
  }
}
