package dev.flashlang.algorithms.centrality;

import static dev.flashlang.algorithms.testing.Results.assertClose;
import static dev.flashlang.algorithms.testing.Results.byId;
import static dev.flashlang.algorithms.testing.Results.ids;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.testing.RealGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgrapht.alg.scoring.EigenvectorCentrality;
import org.jgrapht.alg.scoring.KatzCentrality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Degree, and the scores that iterate the adjacency matrix. */
class SpectralScoresTest {
  @ParameterizedTest
  @MethodSource(Multigraphs.ALL)
  void degreesCountLoopsAndRepeats(Multigraph graph) {
    Map<Long, List<Long>> out = graph.neighbours();
    Map<Long, List<Long>> in = graph.reversed().neighbours();
    var result = Degree.run(graph.toGraph());
    assertThat(ids(result)).isEqualTo(graph.vertices());
    for (var v : result) {
      assertThat(v.outDegree).isEqualTo(out.get(v.id()).size());
      assertThat(v.inDegree).isEqualTo(in.get(v.id()).size());
      assertThat(v.degree).isEqualTo(v.outDegree + (graph.directed() ? v.inDegree : 0));
    }
  }

  @ParameterizedTest
  @EnumSource
  void degreesAddUpToTheExpectedTotals(RealGraph real) {
    long edges = Long.parseLong(real.total("edges"));
    long loops = Long.parseLong(real.total("self_loops"));

    var degrees = Degree.run(real.graph());

    assertThat(degrees.size()).hasToString(real.total("vertices"));
    assertThat(degrees.sumLong(v -> v.degree))
        .isEqualTo(2 * edges - (real.graph().isDirected() ? 0 : loops));
    assertThat(Degree.run(real.graph().simple()).sumLong(v -> v.degree))
        .isEqualTo(2 * Long.parseLong(real.total("simple_edges")));
  }

  @ParameterizedTest
  @MethodSource(Multigraphs.NON_EMPTY)
  void katzAgreesWithJGraphT(Multigraph graph) {
    var expected = new KatzCentrality<>(arcs(graph).toJGraphT(), 0.02, 1000, 1e-14).getScores();
    assertClose(byId(Katz.run(graph.toGraph(), 0.02), v -> v.score), expected, 1e-9);
  }

  @Test
  void katzConvergesByDefaultAndRefusesToDiverge() {
    Graph triangle = Multigraph.parse("1-2 2-3 3-1").toGraph();
    assertThat(Katz.run(triangle).first().score).isCloseTo(1 / 0.15, within(1e-7));
    for (double alpha : new double[] {0.5, 100}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Katz.run(triangle, alpha))
          .withMessageContaining("did not converge");
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void eigenvectorAgreesWithJGraphT(long seed) {
    Multigraph graph = Multigraphs.random(seed, seed % 2 == 0, 60, 500);
    var expected = new EigenvectorCentrality<>(arcs(graph).toJGraphT(), 1000, 1e-14).getScores();
    assertClose(byId(Eigenvector.run(graph.toGraph(), 1e-14, 1000), v -> v.score), expected, 1e-9);
  }

  @Test
  void eigenvectorConvergesOnABipartiteGraph() {
    var star = Eigenvector.run(Multigraphs.star(4, false).toGraph());
    assertThat(star.vertex(0).score).isCloseTo(Math.sqrt(1.0 / 2), within(1e-9));
    assertThat(star.vertex(3).score).isCloseTo(Math.sqrt(1.0 / 8), within(1e-9));
    assertThat(star).allMatch(v -> v.change <= 1e-10);
  }

  @Test
  void theChangeShowsThatIterationsRanOut() {
    assertThat(Eigenvector.run(Multigraphs.path(50, false).toGraph(), 1e-10, 5))
        .anyMatch(v -> v.change > 1e-10);
  }

  /** Authorities are the leading eigenvector of the co-citation graph, and hubs of its mirror. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 4, 6})
  void hitsAgreesWithTheEigenvectorsOfJGraphT(long seed) {
    Multigraph graph = Multigraphs.random(seed, seed % 2 == 0, 30, 150);
    var result = Hits.run(graph.toGraph(), 1e-14, 1000);
    assertClose(byId(result, v -> v.authority), coCitationScores(graph), 1e-9);
    assertClose(byId(result, v -> v.hub), coCitationScores(graph.reversed()), 1e-9);
  }

  @Test
  void hitsIsZeroWithoutEdges() {
    assertThat(Hits.run(Multigraph.parse("1 2").toGraph()))
        .hasSize(2)
        .allMatch(v -> v.hub == 0 && v.authority == 0);
  }

  private static Map<Long, Double> coCitationScores(Multigraph graph) {
    var pairs = new ArrayList<Link>();
    for (List<Long> cited : graph.neighbours().values()) {
      cited.forEach(a -> cited.forEach(b -> pairs.add(new Link(a, b, 1))));
    }
    return new EigenvectorCentrality<>(
            Multigraph.of(true, graph.vertices(), pairs).toJGraphT(), 1000, 1e-14)
        .getScores();
  }

  private static Multigraph arcs(Multigraph graph) {
    return Multigraph.of(true, graph.vertices(), graph.arcs()).withWeights(edge -> 1);
  }
}
