package dev.flashlang.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.GraphVariant;
import dev.flashlang.benchmarks.timing.TimedSystem.Runs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlternatingTimerTest {
  @TempDir Path folder;
  private final List<String> events = new ArrayList<>();
  private final List<Integer> counts = new ArrayList<>();

  @Test
  void systemsTakeTurnsFromTheSameSources() throws IOException {
    var graph = new GraphFiles(folder, "grid:9", GraphVariant.UNDIRECTED);
    List<TaskTiming> timings =
        AlternatingTimer.run("bfs", graph, 2, List.of(starter("a", 7), starter("b", 7)));

    long first = graph.source(0);
    long second = graph.source(1);
    assertThat(events.subList(2, events.size()))
        .containsExactly("a" + first, "b" + first, "a" + second, "b" + second, "a ends", "b ends");
    assertThat(timings).allMatch(timing -> timing.checked() && timing.warm().size() == 2);
  }

  @Test
  void differingAnswerStopsTheTimingAndItsProcesses() {
    var graph = new GraphFiles(folder, "grid:9", GraphVariant.UNDIRECTED);
    assertThatThrownBy(
            () -> AlternatingTimer.run("bfs", graph, 2, List.of(starter("a", 7), starter("b", 8))))
        .hasMessageContaining("the answers to bfs on grid:9");
    assertThat(events).endsWith("a ends", "b ends");
  }

  @ParameterizedTest
  @CsvSource({"0.005, 60, 8", "0.125, 24, 4", "2, 2, 1"})
  void warmUpEndsAtSixtyRunsOrThreeSeconds(double seconds, int warmUps, int inATurn)
      throws IOException {
    var graph = new GraphFiles(folder, "grid:9", GraphVariant.UNDIRECTED);
    AlternatingTimer.run("bfs", graph, 1, List.of(starter("a", 7, seconds)));

    assertThat(counts.remove(counts.size() - 1)).isEqualTo(inATurn);
    assertThat(counts.stream().mapToInt(count -> count).sum()).isEqualTo(warmUps);
  }

  @Test
  void toleranceCoversFractionsButNeverCounts() {
    assertThat(AlternatingTimer.compare(runs(0.5, 9.0), runs(0.5001), "x")).isTrue();
    assertThat(AlternatingTimer.compare(runs(0.5), runs(), "x")).isFalse();
    assertThatThrownBy(() -> AlternatingTimer.compare(runs(1e6), runs(1e6 + 1), "x"))
        .hasMessageContaining("differ");
    assertThatThrownBy(() -> AlternatingTimer.compare(runs(0.5), runs(Double.NaN), "x"))
        .hasMessageContaining("differ");
  }

  @Test
  void medianAndSpreadDescribeTheRounds() {
    var timing = new TaskTiming(List.of(4.0, 1.0, 3.0, 2.0), 0, 0, 0, true);
    assertThat(timing.median()).isEqualTo(2.5);
    assertThat(timing.spread()).isEqualTo(0.6);
  }

  @Test
  void gapsScoresLeaveOutTheSourceAndAnOverflow() {
    Runs runs = GapBinaries.parse("betweenness", 3, "Trial Time:   0.5\n3:1\n13:0.5\n8:0.125\n");
    assertThat(runs.seconds()).containsExactly(0.5);
    assertThat(runs.answer()).containsExactly(0.25);
    assertThat(GapBinaries.parse("betweenness", 3, "5:1\n6:0.9\n4:-nan\n").answer()).isEmpty();
  }

  private static Runs runs(Double... answer) {
    return new Runs(List.of(1.0), List.of(answer), 0.01);
  }

  private AlternatingTimer.Starter starter(String name, double answer) {
    return starter(name, answer, 5);
  }

  private AlternatingTimer.Starter starter(String name, double answer, double seconds) {
    return () ->
        new TimedSystem() {
          @Override
          public Runs run(String task, long source, int count) {
            events.add(name + source);
            counts.add(count);
            return new Runs(Collections.nCopies(count, seconds), List.of(answer), 0);
          }

          @Override
          public double loadSeconds() {
            return 0;
          }

          @Override
          public long peakBytes() {
            return 0;
          }

          @Override
          public void close() {
            events.add(name + " ends");
          }
        };
  }
}
