package dev.flashlang.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.benchmarks.report.Report;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class GapSuiteTest {
  private final Report report = new Report(line -> {});

  @Test
  void meanCoversFiveTasksOnEveryGraphOfAFamily() {
    var roads = new FamilyRatios("roads", List.of("a", "b"));
    for (String task : List.of("pagerank", "bfs", "wcc", "sssp", "triangles")) {
      roads.add(task, "a", 1);
      roads.add(task, "b", task.equals("wcc") ? 64 : 2);
    }
    roads.add("betweenness", "a", 0.01);
    roads.add("own-sssp", "b", 500);

    assertThat(summary(roads)).isEqualTo("| roads | a, b | **2.00** | 64.0 (wcc on b) |");
    assertThat(report.chart().draw("")).contains("roads (a, b)").doesNotContain("betweenness");
  }

  @Test
  void webGoesWithoutTriangles() {
    var web = new FamilyRatios("web", List.of("crawl"));
    List.of("pagerank", "bfs", "wcc").forEach(task -> web.add(task, "crawl", 1));
    web.add("sssp", "crawl", 16);
    web.add("triangles", "crawl", 0.025);

    assertThat(summary(web)).isEqualTo("| web | crawl | **2.00** | 16.0 (sssp) |");
  }

  @Test
  void familyThatLacksATaskHasNoMean() {
    var grid = new FamilyRatios("grid", List.of("grid:9"));
    List.of("pagerank", "bfs", "wcc", "sssp").forEach(task -> grid.add(task, "grid:9", 3));

    assertThat(summary(grid)).startsWith("| grid | grid:9 | – | 3.00");
  }

  private String summary(FamilyRatios family) {
    var launcher = new SystemLauncher(1, Duration.ZERO, "", List.of());
    GapSuite.summarise(
        new BenchmarkContext(
            launcher, Path.of(""), List.of(), 10, 1, task -> true, graph -> true, report),
        List.of(family));
    return report.tables().get("summary").get(2);
  }
}
