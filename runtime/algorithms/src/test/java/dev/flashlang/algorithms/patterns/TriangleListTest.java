package dev.flashlang.algorithms.patterns;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TriangleListTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void listsEachTriangleOnceByRisingDegree(Multigraph graph) {
    var view = new SimpleView(graph);
    Comparator<Long> rank = Comparator.<Long>comparingInt(view::degree).thenComparing(id -> id);
    var expected = new ArrayList<List<?>>();
    view.triangles().forEach(corners -> expected.add(corners.stream().sorted(rank).toList()));
    assertThat(rows(graph.toGraph())).containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @EnumSource
  void listsThePublicNumberOfTrianglesThroughEachVertex(RealGraph real) {
    var corners = new HashMap<String, Double>();
    real.column("id").keySet().forEach(key -> corners.put(key, 0.0));
    List<List<?>> rows = rows(real.graph());
    rows.forEach(row -> row.forEach(key -> corners.merge(key.toString(), 1.0, Double::sum)));
    assertThat(rows.size()).isEqualTo(Integer.parseInt(real.total("triangles")));
    assertThat(corners).isEqualTo(real.numbers("triangles"));
  }

  @Test
  void writesAHeaderAndThenKeys() {
    var lines = new ArrayList<List<?>>();
    TriangleList.run(
        Graph.builder().addEdge("a", "b").addEdge("b", "c").addEdge("c", "a").build(),
        new Sink() {
          @Override
          public void header(String... names) {
            lines.add(List.of(names));
          }

          @Override
          public void row(Object... values) {
            lines.add(List.of(values));
          }
        });
    assertThat(lines).containsExactly(List.of("first", "second", "third"), List.of("a", "b", "c"));
  }

  private static List<List<?>> rows(Graph graph) {
    var rows = new ArrayList<List<?>>();
    TriangleList.run(graph, row -> rows.add(List.of(row)));
    return rows;
  }
}
