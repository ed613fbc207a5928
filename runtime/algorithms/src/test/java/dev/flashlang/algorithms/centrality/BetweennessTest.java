package dev.flashlang.algorithms.centrality;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jgrapht.alg.scoring.BetweennessCentrality;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BetweennessTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void agreesWithJGraphT(Multigraph graph) {
    var expected =
        new BetweennessCentrality<>(graph.simple().withWeights(edge -> 1).toJGraphT()).getScores();
    assertClose(byId(Betweenness.run(graph.toGraph()), v -> v.betweenness), expected, 1e-9);
  }

  @ParameterizedTest
  @EnumSource(names = {"FOOD_WEB", "GRATEFUL_DEAD", "ROME"})
  void matchesTheExpectedScores(RealGraph real) {
    assertExpectedScores(real);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"FOOD_WEB", "GRATEFUL_DEAD", "ROME"})
  void matchesTheExpectedScoresOfLargerGraphs(RealGraph real) {
    assertExpectedScores(real);
  }

  private static void assertExpectedScores(RealGraph real) {
    assertClose(
        byKey(Betweenness.run(real.graph()), v -> v.betweenness),
        real.numbers("betweenness"),
        1e-9);
  }

  @Test
  void oneSourceCreditsEachVertexWithThoseBehindIt() {
    var result = Betweenness.fromSource(Multigraph.parse("0-1 0-2 1-3 2-3 3-4").toGraph(), 0);
    assertThat(result.stream().map(v -> v.betweenness)).containsExactly(0.0, 1.0, 1.0, 1.0, 0.0);
  }

  /**
   * From the start, 2^1100 paths cross a chain of diamonds, and just one a plain path beside it.
   */
  @Test
  void countsMorePathsThanADoubleHolds() {
    int diamonds = 1100;
    var edges = new ArrayList<Link>();
    for (long joint = 0; joint < 3 * diamonds; joint += 3) {
      for (long side = joint + 1; side <= joint + 2; side++) {
        edges.add(new Link(joint, side, 1));
        edges.add(new Link(side, joint + 3, 1));
      }
    }
    LongStream.range(0, 2 * diamonds).forEach(step -> edges.add(new Link(-step, -step - 1, 1)));
    var expected = new TreeMap<Long, Double>(Map.of(0L, 0.0));
    for (long id = 1; id <= 3 * diamonds; id++) {
      long nextJoint = (id + 2) / 3 * 3;
      double behind = 3 * diamonds - nextJoint;
      expected.put(id, id == nextJoint ? behind : (behind + 1) / 2);
    }
    LongStream.rangeClosed(1, 2 * diamonds)
        .forEach(step -> expected.put(-step, 2.0 * diamonds - step));
    var result = Betweenness.fromSource(Multigraph.of(false, List.of(), edges).toGraph(), 0);
    assertClose(byId(result, v -> v.betweenness), expected, 1e-9);
  }

  @Test
  void aSampleIsScaledToEstimateTheWhole() {
    Graph graph = Multigraphs.random(1, false, 400, 1600).toGraph();
    var exact = Betweenness.run(graph);
    double total = exact.sumDouble(v -> v.betweenness);
    assertThat(Betweenness.run(graph, 100, 1).sumDouble(v -> v.betweenness))
        .isNotEqualTo(total)
        .isCloseTo(total, within(total / 20));
    assertThat(byId(Betweenness.run(graph, 1000, 1), v -> v.betweenness))
        .isEqualTo(byId(exact, v -> v.betweenness));
  }
}
