package dev.flashlang.integration.speed;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Graph;
import dev.flashlang.RunProfile;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Workers;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.io.Generators;
import java.util.ArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shows that each fast path of the engine fires with no setting, in a program that is not the
 * library's.
 */
class FastPathsTest {
  private static final int SIDE = 60;
  private static final int LEAVES = 40_000;

  private final int threads = Workers.count();

  @FlashProgram
  static final class Town extends Vertex<Town> {
    @Runtime double cost = Double.POSITIVE_INFINITY;
    @Runtime double inflow;
    @Runtime int hops = -1;
    @Runtime Town mark;

    static VertexSet<Town> cheapest(Graph graph) {
      return graph
          .vertices(Town.class)
          .at(0)
          .local(v -> v.cost = 0)
          .spread(Vertex::out, (u, v) -> v.cost = lower(u.cost + u.toll()));
    }

    static VertexSet<Town> regions(Graph graph) {
      return graph
          .vertices(Town.class)
          .local(v -> v.mark = v)
          .spread(Vertex::both, (u, v) -> v.mark = lower(u.mark));
    }

    static VertexSet<Town> search(Graph graph) {
      var all = graph.vertices(Town.class);
      var frontier = all.at(0).local(v -> v.hops = 0);
      while (!frontier.isEmpty()) {
        frontier =
            frontier
                .push(u -> u.out().where(v -> v.hops < 0), (u, v) -> v.mark = first(u))
                .local(v -> v.hops = 1);
      }
      return all;
    }

    static VertexSet<Town> lowestNeighbours(Graph graph) {
      return graph
          .vertices(Town.class)
          .local(v -> v.hops = (int) v.id())
          .push(Vertex::out, (u, v) -> v.hops = min(u.hops));
    }

    static double sendToCentre(Graph graph) {
      var all = graph.vertices(Town.class);
      all.at(0).push(Vertex::out, (u, v) -> u.inflow = sum(1.0 / v.id()));
      return all.vertex(0).inflow;
    }

    static VertexSet<Town> sumNeighbours(Graph graph, int rounds) {
      var all = graph.vertices(Town.class).local(v -> v.cost = 1);
      for (int round = 0; round < rounds; round++) {
        all.pull(Vertex::in, (v, u) -> v.inflow = sum(u.cost));
      }
      return all;
    }

    static long wrongSums(VertexSet<Town> towns) {
      return towns.filter(v -> v.inflow != v.in().size()).size();
    }

    private double toll() {
      return 2;
    }
  }

  @AfterEach
  void restoreThreads() {
    Workers.setCount(threads);
  }

  @Test
  void aSpreadWithACostOfItsOwnRunsInPlace() {
    var towns = expecting("in place", () -> Town.cheapest(Generators.grid(SIDE)));

    assertThat(towns)
        .hasSize(SIDE * SIDE)
        .allMatch(v -> v.cost == 2 * (v.id() / SIDE + v.id() % SIDE));
  }

  @Test
  void aSpreadOfCopiesIsUnionFind() {
    var towns = expecting("union-find", () -> Town.regions(Generators.grid(SIDE)));

    assertThat(towns).hasSize(SIDE * SIDE).allMatch(v -> v.mark.id() == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void manySmallRoundsScatterDirectlyAndStillFindTheFirstSender(int count) {
    Workers.setCount(count);

    var towns = expecting("direct scatter", () -> Town.search(Generators.grid(SIDE)));

    assertThat(towns)
        .allMatch(v -> v.id() == 0 || v.mark.id() == (v.id() < SIDE ? v.id() - 1 : v.id() - SIDE));
  }

  @Test
  void aLargeFrontierGathersFromAMaskedColumn() {
    var towns =
        expecting(
            "gather, no branch for each edge", () -> Town.lowestNeighbours(Generators.grid(SIDE)));

    assertThat(towns).hasSize(SIDE * SIDE).allMatch(v -> v.hops == v.out().min().id());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aDividedHubAddsRealsInTheOrderOfItsEdges(int count) {
    Workers.setCount(count);
    double expected = 0;
    for (int leaf = 1; leaf <= LEAVES; leaf++) {
      expected += 1.0 / leaf;
    }

    assertThat(expecting("divided hubs", () -> Town.sendToCentre(star()))).isEqualTo(expected);
  }

  @Test
  void aSpreadDividesAHubToo() {
    var towns = expecting("divided hubs", () -> Town.cheapest(star()));

    assertThat(towns).hasSize(LEAVES + 1).allMatch(v -> v.cost == (v.id() == 0 ? 0 : 2));
  }

  @Test
  void theEngineTriesItsOwnSumsOnALargeGraph() {
    int vertices = 3_200_000;
    Graph.Builder builder = Graph.builder().undirected();
    for (long i = 0; i < 5L * vertices; i++) {
      builder.addEdge(i / 5, i * 2_654_435_761L % vertices);
    }
    Graph graph = builder.build();

    assertThat(Town.wrongSums(expecting("engine's sums", () -> Town.sumNeighbours(graph, 2))))
        .isZero();
  }

  private static Graph star() {
    Graph.Builder builder = Graph.builder();
    for (int leaf = 1; leaf <= LEAVES; leaf++) {
      builder.addEdge(0, leaf);
    }
    return builder.build();
  }

  private static <T> T expecting(String direction, Supplier<T> work) {
    var results = new ArrayList<T>();
    RunProfile profile = RunProfile.of(() -> results.add(work.get()));
    assertThat(profile.stages())
        .as("%s", profile)
        .anyMatch(stage -> stage.direction().contains(direction));
    return results.get(0);
  }
}
