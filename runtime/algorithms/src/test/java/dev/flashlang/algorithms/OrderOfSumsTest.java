package dev.flashlang.algorithms;

import static dev.flashlang.Aggregates.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three messages whose sum is 0 or 1, according to the order in which they are added. */
class OrderOfSumsTest {
  @FlashProgram
  static final class Inflow extends Vertex<Inflow> {
    @Runtime double total;

    static double at(Graph graph, long id) {
      var all = graph.vertices(Inflow.class);
      return all.push(Vertex::outE, (u, e) -> e.dst().total = sum(e.weight())).vertex(id).total;
    }
  }

  @ParameterizedTest
  @CsvSource({"1e16, 1, -1e16", "1e16, -1e16, 1", "1, 1e16, -1e16"})
  void aSumHasTheSameBitsAtEveryThreadCount(double a, double b, double c) {
    // The senders are far apart among busy vertices, so that different threads take them.
    Graph.Builder builder = Graph.builder();
    for (long id = 1; id < 60_000; id++) {
      builder.addEdge(id, id + 1, 1);
    }
    Graph graph = builder.addEdge(1, 0, a).addEdge(30_000, 0, b).addEdge(60_000, 0, c).build();

    double serial = EngineSetting.SERIAL.apply(() -> Inflow.at(graph, 0));

    assertThat(serial).isIn(0.0, 1.0);
    assertThat(Stream.of(EngineSetting.ALL, EngineSetting.FEW).flatMap(List::stream))
        .allMatch(setting -> setting.apply(() -> Inflow.at(graph, 0)) == serial);
  }
}
