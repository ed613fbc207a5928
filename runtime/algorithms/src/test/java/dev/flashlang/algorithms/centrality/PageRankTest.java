package dev.flashlang.algorithms.centrality;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.byKey;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.paper.BasicPageRank;
import dev.flashlang.algorithms.testing.Graphalytics;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PageRankTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void agreesWithJGraphT(Multigraph graph) {
    Map<Long, Double> expected = jgrapht(graph.withWeights(edge -> 1));
    assertClose(byId(PageRank.run(graph.toGraph()), v -> v.rank), expected, 1e-9);
    assertClose(byId(BasicPageRank.run(graph.toGraph()), v -> v.rank), expected, 1e-9);
    assertClose(byId(WeightedPageRank.run(graph.toGraph()), v -> v.rank), jgrapht(graph), 1e-9);
  }

  static List<Graphalytics.Case> validationGraphs() {
    return Graphalytics.cases("pr");
  }

  @ParameterizedTest
  @MethodSource("validationGraphs")
  void passesGraphalytics(Graphalytics.Case test) {
    var result = PageRank.run(test.graph().toGraph(), 0.85, 1e-10, test.iterations());
    assertClose(byId(result, v -> v.rank), test.doubles(), 1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void matchesTheExpectedRanks(RealGraph real) {
    assertClose(
        byKey(PageRank.run(real.graph()), v -> v.rank), real.numbers("pagerank_multi"), 1e-9);
    assertClose(
        byKey(PageRank.run(real.graph().simple()), v -> v.rank), real.numbers("pagerank"), 1e-9);
    assertClose(
        byKey(BasicPageRank.run(real.graph()), v -> v.rank), real.numbers("pagerank_multi"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"1>1 1>2 2>1, 37, 20", "1>2, 20, 37"})
  void countsALoopOnceAndSpreadsTheRankOfSinks(String edges, double first, double second) {
    var result = PageRank.run(Multigraph.parse(edges).toGraph());
    assertClose(byId(result, v -> v.rank), Map.of(1L, first / 57, 2L, second / 57), 1e-9);
  }

  @Test
  void runsExactlyTheGivenIterationsWhateverTheTolerance() {
    Graph graph = Multigraph.parse("1>2").toGraph();
    assertThat(PageRank.run(graph, 0.5, 1, 0).vertex(1).rank).isEqualTo(0.5);
    assertThat(PageRank.run(graph, 0.5, 1, 1).vertex(1).rank).isEqualTo(0.375);
    assertThat(PageRank.run(graph, 0.5, 1, 2).vertex(1).rank).isEqualTo(0.40625);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PageRank.run(graph, 0.5, 1, -1))
        .withMessage("iterations must not be negative, but is -1");
  }

  @Test
  void endsWhenTheToleranceIsBeyondRounding() {
    var result = PageRank.run(Multigraphs.random(5, true, 50, 200).toGraph(), 0.85, 1e-30);
    assertThat(result.sumDouble(v -> v.rank)).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-9, damping", "-0.1, 1e-9, damping", "NaN, 1e-9, damping", "0.5, 0, tolerance"})
  void refusesBadParameters(double damping, double tolerance, String name) {
    Graph graph = Multigraph.parse("1>2").toGraph();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PageRank.run(graph, damping, tolerance))
        .withMessageContaining(name);
  }

  @Test
  void weightsOfZeroMakeASinkAndNegativeOnesAreRefused() {
    var result = WeightedPageRank.run(Multigraph.parse("1>2:4 2>1:0").toGraph());
    assertClose(byId(result, v -> v.rank), Map.of(1L, 20.0 / 57, 2L, 37.0 / 57), 1e-9);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WeightedPageRank.run(Multigraph.parse("1>2:-4").toGraph()))
        .withMessageContaining("from 1 to 2 has -4.0");
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void personalisedRanksSolveTheirEquation(Multigraph graph) {
    long first = graph.vertices().get(0);
    long last = graph.vertices().get(graph.vertices().size() - 1);
    Map<Long, Double> ranks =
        byId(
            PersonalisedPageRank.run(graph.toGraph(), new long[] {first, last, last}, 0.7, 1e-14),
            v -> v.rank);
    Map<Long, List<Long>> out = graph.neighbours();
    var expected = new TreeMap<Long, Double>();
    ranks.keySet().forEach(id -> expected.put(id, 0.0));
    double jump =
        0.3
            + 0.7
                * ranks.keySet().stream()
                    .filter(id -> out.get(id).isEmpty())
                    .mapToDouble(ranks::get)
                    .sum();
    expected.merge(first, jump / 3, Double::sum);
    expected.merge(last, 2 * jump / 3, Double::sum);
    for (Link arc : graph.arcs()) {
      expected.merge(
          arc.target(), 0.7 * ranks.get(arc.source()) / out.get(arc.source()).size(), Double::sum);
    }
    assertClose(ranks, expected, 1e-9);
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void articleRanksSolveTheirEquation(Multigraph graph) {
    Map<Long, Double> ranks = byId(ArticleRank.run(graph.toGraph()), v -> v.rank);
    Map<Long, List<Long>> out = graph.neighbours();
    double meanDegree = (double) graph.arcs().size() / graph.vertices().size();
    var expected = new TreeMap<Long, Double>();
    ranks.keySet().forEach(id -> expected.put(id, 0.15));
    for (Link arc : graph.arcs()) {
      expected.merge(
          arc.target(),
          0.85 * ranks.get(arc.source()) / (out.get(arc.source()).size() + meanDegree),
          Double::sum);
    }
    assertClose(ranks, expected, 1e-9);
  }

  private static Map<Long, Double> jgrapht(Multigraph graph) {
    var arcs = Multigraph.of(true, graph.vertices(), graph.arcs()).toJGraphT();
    return new org.jgrapht.alg.scoring.PageRank<>(arcs, 0.85, 1000, 1e-15).getScores();
  }
}
