package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.SuppliedGraph;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.report.RatioChart;
import dev.flashlang.benchmarks.suite.FamilyRatios.Ratio;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.DeltaSearch;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TimedSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Times Flash against the GAP benchmark suite, and gives each family of graphs its own mean. */
public final class GapSuite {
  /** The library's task that each program of a user's own must agree with. */
  private static final Map<String, String> OWN_PROGRAMS =
      Map.of("own-sssp", "sssp", "own-wcc", "wcc");

  private final BenchmarkContext context;
  private final SystemLauncher launcher;
  private final Path binaries;
  private final ComparisonTable table;
  private final Set<String> deltas = new LinkedHashSet<>();

  private GapSuite(BenchmarkContext context, Path binaries) {
    this.context = context;
    this.binaries = binaries;
    launcher = context.launcher();
    table = new ComparisonTable(context, "gap", "Against GAP", "GAP");
  }

  /** Prints a row for each task and graph, and then the summary. */
  public static void run(BenchmarkContext context, Path binaries) throws IOException {
    var suite = new GapSuite(context, binaries);
    var results = new ArrayList<FamilyRatios>();
    for (var family : context.families().entrySet()) {
      results.add(suite.runFamily(family.getKey(), family.getValue()));
    }
    if (!suite.deltas.isEmpty()) {
      suite.table.note("GAP's deltas for `sssp`: " + String.join(", ", suite.deltas) + ".");
    }
    results.removeIf(family -> family.ratios().isEmpty());
    if (!results.isEmpty()) {
      summarise(context, results);
    }
  }

  /** Adds the table of means, and the chart. */
  static void summarise(BenchmarkContext context, List<FamilyRatios> results) {
    MarkdownTable summary =
        context.table(
            "summary", "By family", 2, "Family", "Graphs", "Geometric mean", "Worst task");
    RatioChart chart = context.report().chart();
    for (FamilyRatios family : results) {
      String graphs = String.join(", ", family.graphs());
      OptionalDouble mean = family.mean();
      Ratio worst = family.worst();
      summary.row(
          family.family(),
          graphs,
          mean.isPresent() ? "**" + MarkdownTable.ratio(mean.getAsDouble()) + "**" : "–",
          MarkdownTable.ratio(worst.value()) + " (" + worst.label() + ")");
      String group = family.family() + " (" + graphs + ")";
      family.ratios().forEach(ratio -> chart.add(group, ratio.label(), ratio.value()));
      mean.ifPresent(value -> chart.add(group, "geometric mean", value));
    }
  }

  private FamilyRatios runFamily(String family, List<GraphFiles> graphs) throws IOException {
    var ratios = new FamilyRatios(family, graphs.stream().map(GraphFiles::toString).toList());
    var tasks = new ArrayList<>(FamilyRatios.tasksOf(family));
    tasks.add("betweenness");
    if (family.equals(SuppliedGraph.ROADS)) {
      tasks.addAll(List.of("own-sssp", "own-wcc"));
    }
    tasks.removeIf(context.tasks().negate());
    for (GraphFiles graph : graphs) {
      for (String task : tasks) {
        boolean isRandom = graph.supplied() == null && !family.equals("grid");
        boolean shrinks = isRandom && task.equals("triangles");
        runTask(task, shrinks ? context.graph(family, context.smallScale()) : graph)
            .ifPresent(ratio -> ratios.add(task, graph.toString(), ratio));
      }
    }
    return ratios;
  }

  private OptionalDouble runTask(String task, GraphFiles graph) throws IOException {
    String libraryTask = OWN_PROGRAMS.getOrDefault(task, task);
    if (!libraryTask.equals(task)) {
      // GAP gives only counts, whereas the library also gives the sums of distances and of roots.
      try (TimedSystem flash = launcher.flash(graph.stored())) {
        long source = graph.source(0);
        AlternatingTimer.compare(
            flash.run(libraryTask, source, 1), flash.run(task, source, 1), task + " on " + graph);
      }
    }
    if (!libraryTask.equals("sssp")) {
      return table.run(task, graph, () -> launcher.gap(binaries, graph.rows(false)));
    }
    int delta = DeltaSearch.best(launcher, binaries, graph);
    deltas.add(delta + " on " + graph);
    return table.run(task, graph, () -> launcher.gap(binaries, graph.rows(true), delta));
  }
}
