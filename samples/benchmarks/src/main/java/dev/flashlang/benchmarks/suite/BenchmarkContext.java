package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.GraphVariant;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.report.RatioChart;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The settings of one run of the benchmark, and where its results go.
 *
 * @param graphs the folder of graph files
 * @param scale the binary logarithm of the number of vertices in the main graphs
 * @param tasks which tasks to run
 * @param families which of {@code kronecker}, {@code uniform}, {@code grid} and {@code path} to use
 * @param lines takes the report
 */
public record BenchmarkContext(
    SystemLauncher launcher,
    Path graphs,
    int scale,
    int rounds,
    Predicate<String> tasks,
    Predicate<String> families,
    Consumer<String> lines,
    RatioChart chart) {
  /** The scale at which the grid's side is 1,500 and the long path has a million vertices. */
  public static final int FULL_SCALE = 21;

  /** Returns the smaller scale, for slow tasks such as counting triangles and for slow peers. */
  int smallScale() {
    return scale - 3;
  }

  /** Returns a graph of a family with about {@code 2^size} vertices. */
  GraphFiles graph(String family, int size) {
    double share = Math.pow(2, size - FULL_SCALE);
    long parameter =
        switch (family) {
          case "grid" -> Math.round(1500 * Math.sqrt(share));
          case "path" -> Math.round(1_000_000 * share);
          default -> size;
        };
    return graph(family + ":" + parameter);
  }

  GraphFiles graph(String name) {
    return new GraphFiles(graphs, name, GraphVariant.UNDIRECTED);
  }

  /** Returns those of {@code names} that were asked for. */
  List<String> chosen(String... names) {
    return List.of(names).stream().filter(tasks).toList();
  }

  List<TaskTiming> time(String task, GraphFiles graph, AlternatingTimer.Starter... starters)
      throws IOException {
    return AlternatingTimer.run(task, graph, rounds, List.of(starters));
  }

  MarkdownTable table(String title, int labels, String... columns) {
    return new MarkdownTable(lines, title, labels, columns);
  }
}
