package dev.flashlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.flashlang.Graph;
import dev.flashlang.Workers;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.kernel.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  private record Link(int source, int target, double weight) {}

  @ParameterizedTest
  @ValueSource(strings = {"kronecker:12", "uniform:12", "grid:200"})
  void aGraphIsSimpleAndDependsOnItsSeedAlone(String spec) {
    int threads = Workers.count();
    try {
      Workers.setCount(1);
      Graph graph = Generators.parse(spec);
      List<Link> edges = edges(graph);
      Workers.setCount(7);
      assertThat(edges.equals(edges(Generators.parse(spec + ":1")))).isTrue();
      assertThat(edges.equals(edges(Generators.parse(spec + ":2")))).isFalse();
      assertThat(graph.isDirected()).isFalse();
      assertThat(graph.simple().edgeCount()).isEqualTo(graph.edgeCount());
      var weights = edges.stream().mapToDouble(Link::weight).summaryStatistics();
      assertThat(List.of(weights.getMin(), weights.getMax())).containsExactly(1.0, 255.0);
      assertThat(weights.getAverage()).isCloseTo(128, withinPercentage(1));
    } finally {
      Workers.setCount(threads);
    }
  }

  @Test
  void aKroneckerGraphHasTheExpectedEdgesAndAShuffledHub() {
    int scale = 13;
    Graph graph = Generators.kronecker(scale);
    assertThat(graph.vertexCount()).isEqualTo(1 << scale);
    // A cell of the matrix is known by how many of its levels fall in each kind of quadrant.
    double expected = 0;
    for (int mixed = 1; mixed <= scale; mixed++) {
      for (int low = 0; low <= scale - mixed; low++) {
        int high = scale - mixed - low;
        double pairs = choose(scale, mixed) * choose(scale - mixed, low) * Math.pow(2, mixed - 1);
        double chance = 2 * Math.pow(0.57, low) * Math.pow(0.19, mixed) * Math.pow(0.05, high);
        expected += pairs * -Math.expm1(-chance * (16 << scale));
      }
    }
    assertThat((double) graph.edgeCount()).isCloseTo(expected, withinPercentage(0.5));
    Csr rows = LocalGraph.dataOf(graph).adjacency(Direction.OUT, false);
    assertThat(IntStream.range(0, 1 << scale).boxed().max(Comparator.comparingInt(rows::degree)))
        .hasValueSatisfying(hub -> assertThat(hub).isPositive());
  }

  @Test
  void aUniformGraphHasNoHub() {
    Graph graph = Generators.uniform(12);
    assertThat(graph.edgeCount()).isBetween(65_100L, 65_400L);
    Csr rows = LocalGraph.dataOf(graph).adjacency(Direction.OUT, false);
    assertThat(IntStream.range(0, 4096).map(rows::degree)).allMatch(d -> d > 5 && d < 70);
  }

  @Test
  void aGridJoinsEachVertexToTheNextInItsRowAndColumn() {
    assertThat(edges(Generators.grid(3)))
        .map(edge -> edge.source() + "-" + edge.target())
        .containsExactly(
            "0-1", "0-3", "1-2", "1-4", "2-5", "3-4", "3-6", "4-5", "4-7", "5-8", "6-7", "7-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kronecker:0", "uniform:0", "grid:1"})
  void theSmallestGraphIsOneVertex(String spec) {
    Graph graph = Generators.parse(spec);
    assertThat(List.of(graph.vertexCount(), graph.edgeCount())).containsExactly(1L, 0L);
  }

  @Test
  void aBadSpecIsExplained() {
    assertThat(Generators.isSpec("grid:x")).isTrue();
    assertThat(Generators.isSpec("grid.csv")).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.parse("kroneker:4"))
        .withMessageContaining("Did you mean 'kronecker'?");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.parse("grid:x"))
        .withMessageContaining("grid:SIDE");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.parse("uniform:31"))
        .withMessageContaining("from 0 to 30, not 31");
  }

  @Test
  void aGraphThatCannotFitIsRefusedAtOnce() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Generators.kronecker(30))
        .withMessageContaining("17,179,869,184 edges needs a heap of about");
  }

  private static double choose(int n, int k) {
    return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
  }

  private static List<Link> edges(Graph graph) {
    GraphData data = LocalGraph.dataOf(graph);
    return IntStream.range(0, data.edgeIdCount())
        .mapToObj(e -> new Link(data.edgeSource(e), data.edgeTarget(e), data.edgeWeight(e)))
        .toList();
  }
}
