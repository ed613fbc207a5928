package dev.flashlang.algorithms.community;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import dev.flashlang.algorithms.testing.SimpleView;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ColouringTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void neighboursDifferAndNoVertexCouldTakeALowerColour(Multigraph graph) {
    var view = new SimpleView(graph);
    for (long seed = 0; seed < 3; seed++) {
      Map<Long, Integer> colours = byId(Colouring.run(graph.toGraph(), seed), v -> v.colour);
      assertThat(colours.keySet()).containsExactlyElementsOf(graph.vertices());
      for (long vertex : graph.vertices()) {
        List<Integer> taken = view.neighbours(vertex).stream().map(colours::get).toList();
        int leastFree =
            IntStream.iterate(0, c -> c + 1)
                .filter(c -> !taken.contains(c))
                .findFirst()
                .orElseThrow();
        assertThat(colours).containsEntry(vertex, leastFree);
      }
    }
  }

  @Test
  void theLargestDegreeGoesFirst() {
    var colours = Colouring.run(Multigraph.parse("1-4 2-4 3-4").toGraph());
    assertThat(colours).extracting(v -> v.colour).containsExactly(1, 1, 1, 0);
  }

  @Test
  void aCliqueTakesAColourForEachVertex() {
    assertThat(Colouring.run(PlainEdges.clique(130).toGraph()))
        .extracting(v -> v.colour)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 130).boxed().toList());
  }
}
