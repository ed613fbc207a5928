package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.GraphVariant;
import dev.flashlang.benchmarks.graph.SuppliedGraph;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.report.Report;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The settings of one run of the benchmark, and where its results go.
 *
 * @param folder where the prepared graph files are kept
 * @param supplied the real graphs
 * @param scale the binary logarithm of the number of vertices in the main graphs
 * @param tasks which tasks to run
 * @param graphs which families, or which real graphs by name, to use
 */
public record BenchmarkContext(
    SystemLauncher launcher,
    Path folder,
    List<SuppliedGraph> supplied,
    int scale,
    int rounds,
    Predicate<String> tasks,
    Predicate<String> graphs,
    Report report) {
  /** The scale at which the grid's side is 1,500 and the long path has a million vertices. */
  public static final int FULL_SCALE = 21;

  /** The families of generated graphs that are compared with GAP. */
  public static final List<String> GENERATED = List.of("grid", "uniform", "kronecker");

  /** Returns the chosen real graphs by family, the families in the order of their names. */
  Map<String, List<GraphFiles>> realFamilies() {
    var families = new TreeMap<String, List<GraphFiles>>();
    for (SuppliedGraph graph : supplied) {
      if (graphs.test(graph.family()) || graphs.test(graph.name())) {
        families
            .computeIfAbsent(graph.family(), unused -> new ArrayList<>())
            .add(new GraphFiles(folder, graph));
      }
    }
    return families;
  }

  /** Returns the chosen graphs by family: the real ones, and then the generated ones. */
  Map<String, List<GraphFiles>> families() {
    var families = new LinkedHashMap<>(realFamilies());
    for (String family : GENERATED) {
      if (graphs.test(family)) {
        families.put(family, List.of(graph(family, scale)));
      }
    }
    return families;
  }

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
    return new GraphFiles(folder, name, GraphVariant.UNDIRECTED);
  }

  /** Returns those of {@code names} that were asked for. */
  List<String> chosen(String... names) {
    return List.of(names).stream().filter(tasks).toList();
  }

  List<TaskTiming> time(String task, GraphFiles graph, AlternatingTimer.Starter... starters)
      throws IOException {
    return AlternatingTimer.run(task, graph, rounds, List.of(starters));
  }

  MarkdownTable table(String name, String title, int labels, String... columns) {
    return report.table(name, title, labels, columns);
  }
}
