package dev.flashlang.algorithms.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.PlainEdges;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AssortativityTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void matchesPearsonsFormulaInWholeNumbers(Multigraph graph) {
    Map<Long, List<Long>> out = graph.simple().neighbours();
    Map<Long, List<Long>> in = graph.simple().reversed().neighbours();
    List<Link> arcs = graph.simple().arcs();
    long[] x = arcs.stream().mapToLong(e -> out.get(e.source()).size()).toArray();
    long[] y = arcs.stream().mapToLong(e -> in.get(e.target()).size()).toArray();
    double expected = covariance(x, y) / Math.sqrt(covariance(x, x) * covariance(y, y));
    assertThat(Assortativity.run(graph.toGraph())).isCloseTo(expected, within(1e-12));
  }

  @Test
  void isMinusOneOnAStarAndUndefinedOnAClique() {
    assertThat(Assortativity.run(Multigraphs.star(100_000, false).toGraph()))
        .isCloseTo(-1, within(1e-9));
    assertThat(Assortativity.run(PlainEdges.clique(7).toGraph())).isNaN();
  }

  private static double covariance(long[] x, long[] y) {
    long products = IntStream.range(0, x.length).mapToLong(i -> x[i] * y[i]).sum();
    return x.length * products - LongStream.of(x).sum() * LongStream.of(y).sum();
  }
}
