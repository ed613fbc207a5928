package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.GraphMetrics;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrianglesTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesJGraphT(Multigraph graph) {
    assertThat(Triangles.run(graph.toGraph()))
        .isEqualTo(GraphMetrics.getNumberOfTriangles(graph.undirected().simple().toJGraphT()));
  }

  @ParameterizedTest
  @EnumSource
  void matchesThePublicTotal(RealGraph real) {
    assertThat(Triangles.run(real.graph())).isEqualTo(Long.parseLong(real.total("triangles")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100})
  void repeatsLoopsAndLeavesAddNoTriangle(int leaves) {
    var edges = new ArrayList<>(Multigraph.parse("1-2 2-1 2-3 3-1 3-3").edges());
    for (int i = 0; i < 3 * leaves; i++) {
      edges.add(new Link(1 + i % 3, 4 + i, 1));
    }
    assertThat(Triangles.run(Multigraph.of(false, List.of(), edges).toGraph())).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void countsBeyondAnInt() {
    assertThat(Triangles.run(PlainEdges.clique(2400).toGraph())).isEqualTo(2400L * 2399 * 2398 / 6);
  }
}
