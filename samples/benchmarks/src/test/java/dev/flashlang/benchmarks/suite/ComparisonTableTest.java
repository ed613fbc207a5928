package dev.flashlang.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.benchmarks.report.Report;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComparisonTableTest {
  private final List<String> lines = new ArrayList<>();
  private final ComparisonTable table = new ComparisonTable(context(), "gap", "Against GAP", "GAP");

  @Test
  void ratioIsFlashsTimeOverThePeers() {
    assertThat(table.addRow("bfs", "grid:9", timing(3, true), timing(2, true))).hasValue(1.5);
    assertThat(lines).last().asString().startsWith("| bfs | grid:9 |").contains("| **1.50** |");
  }

  @Test
  void peerWithoutAnAnswerGivesNoRatio() {
    assertThat(table.addRow("bfs", "grid:9", timing(3, true), timing(2, false))).isEmpty();
    assertThat(lines).last().asString().contains("the peer gave no answer").doesNotContain("1.50");
  }

  private static TaskTiming timing(double seconds, boolean checked) {
    return new TaskTiming(List.of(seconds), seconds, 1, 0, checked);
  }

  private BenchmarkContext context() {
    var launcher = new SystemLauncher(1, Duration.ZERO, "", List.of());
    return new BenchmarkContext(
        launcher,
        Path.of(""),
        List.of(),
        10,
        1,
        task -> true,
        graph -> true,
        new Report(lines::add));
  }
}
