package dev.flashlang.integration.speed;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.RunProfile;
import dev.flashlang.Vertex;
import dev.flashlang.Workers;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.io.Generators;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RunProfileTest {
  private static final Graph PATH =
      Graph.builder().addEdge(1, 2).addEdge(2, 3).addEdge(2, 4).build();

  private final int threads = Workers.count();

  @FlashProgram
  static final class Counted extends Vertex<Counted> {
    @Runtime int total;
    @Runtime Counted found;

    static void pullThrice(Graph graph) {
      var all = graph.vertices(Counted.class);
      for (int round = 0; round < 3; round++) {
        all.pull(Vertex::out, (v, w) -> v.total = sum(1));
      }
    }

    static void findAny(Graph graph) {
      graph.vertices(Counted.class).pull(Vertex::out, (v, w) -> v.found = first(w));
    }

    static void overflow(Graph graph) {
      graph
          .vertices(Counted.class)
          .local(v -> v.total = Integer.MAX_VALUE)
          .spread(Vertex::out, (u, v) -> v.total = lower(u.total + 1));
    }
  }

  @AfterEach
  void restoreThreads() {
    Workers.setCount(threads);
  }

  @Test
  void aStageTellsItsLineCallsVerticesAndEdges() {
    RunProfile profile = RunProfile.of(() -> Counted.pullThrice(PATH));

    RunProfile.Stage stage = profile.stages().get(0);
    assertThat(profile.stages()).hasSize(1);
    assertThat(stage.source()).matches("RunProfileTest.java:\\d+");
    assertThat(List.of(stage.calls(), stage.vertices(), stage.edges()))
        .containsExactly(3L, 12L, 9L);
    assertThat(stage.time()).isPositive().isLessThanOrEqualTo(profile.time());
  }

  @Test
  void aLoopThatStopsEarlyCountsOnlyWhatItVisits() {
    assertThat(RunProfile.of(() -> Counted.findAny(PATH)).stages().get(0).edges()).isEqualTo(2);
  }

  @Test
  void oneWorkerDoesEverythingOnOneThreadAndTwoDoNot() {
    Graph grid = Generators.grid(300);

    Workers.setCount(1);
    assertThat(RunProfile.of(() -> Counted.pullThrice(grid)).serialShare()).isEqualTo(1);
    Workers.setCount(2);
    // A program's first runs stay on one thread.
    assertThat(
            Stream.generate(() -> RunProfile.of(() -> Counted.pullThrice(grid)))
                .limit(10_000)
                .anyMatch(profile -> profile.stages().get(0).serialShare() < 1))
        .isTrue();
  }

  @Test
  void aSpreadThatWentBackToRoundsSaysWhy() {
    assertThat(RunProfile.of(() -> Counted.overflow(PATH)).toString())
        .contains("back to rounds, as an int could overflow");
  }

  @Test
  void aProfileEndsWithItsWorkEvenIfThatThrows() {
    RunProfile outer =
        RunProfile.of(
            () -> {
              assertThatThrownBy(() -> RunProfile.of(() -> Counted.findAny(null)))
                  .isInstanceOf(NullPointerException.class);
              Counted.findAny(PATH);
            });
    Counted.findAny(PATH);

    assertThat(outer.stages()).extracting(RunProfile.Stage::calls).containsExactly(1L);
  }
}
