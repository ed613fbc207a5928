package dev.flashlang.algorithms.paper;

import static dev.flashlang.algorithms.testing.Results.byId;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.stream.Collectors;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GatherApplyScatterTest {
  /** Shortest paths, in which the state of an edge stays its weight. */
  private record Distances(long source) implements GatherApplyScatter.Model {
    @Override
    public double initial(long id) {
      return id == source ? 0 : nothing();
    }

    @Override
    public double gather(double from, double edge, double to) {
      return from + edge;
    }

    @Override
    public double combine(double left, double right) {
      return Math.min(left, right);
    }

    @Override
    public double nothing() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public double apply(double value, double gathered) {
      return Math.min(value, gathered);
    }

    @Override
    public double scatter(double from, double edge, double to) {
      return edge;
    }
  }

  /** A vertex is the sum of its incoming edges, and an edge adds up the values of its source. */
  private record Relay() implements GatherApplyScatter.Model {
    @Override
    public double initial(long id) {
      return 0;
    }

    @Override
    public double gather(double from, double edge, double to) {
      return edge;
    }

    @Override
    public double combine(double left, double right) {
      return left + right;
    }

    @Override
    public double nothing() {
      return 0;
    }

    @Override
    public double apply(double value, double gathered) {
      return gathered;
    }

    @Override
    public double scatter(double from, double edge, double to) {
      return edge + from;
    }
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void aModelOfShortestPathsAgreesWithDijkstra(Multigraph graph) {
    long source = graph.vertices().get(0);
    var paths = new DijkstraShortestPath<>(graph.toJGraphT()).getPaths(source);
    var result = GatherApplyScatter.compute(graph.toGraph(), new Distances(source), 1000);
    assertThat(byId(result, v -> v.value))
        .isEqualTo(graph.vertices().stream().collect(Collectors.toMap(id -> id, paths::getWeight)));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1000", "2, 1110", "3, 1222", "9, 1222"})
  void edgesKeepTheirStateFromRoundToRound(int rounds, double last) {
    Graph graph = Multigraph.parse("1>2:1 2>3:10 2>3:100 3>4:1000").toGraph();
    // Vertex 3 becomes 110 and then 112, and its edge to 4 adds up both.
    assertThat(GatherApplyScatter.compute(graph, new Relay(), rounds).vertex(4).value)
        .isEqualTo(last);
  }
}
