package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.GraphVariant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The suites that time Flash against another system, its peer. */
public final class PeerSuites {
  private static final String KRONECKER = "kronecker";

  private PeerSuites() {}

  /** Runs the six tasks of GAP on three families of graphs. */
  public static void gap(BenchmarkContext context, Path binaries) throws IOException {
    var table = new ComparisonTable(context, "Against GAP", "GAP");
    for (String family : List.of(KRONECKER, "uniform", "grid")) {
      if (!context.families().test(family)) {
        continue;
      }
      var ratios = new ArrayList<Double>();
      for (String task :
          context.chosen("pagerank", "bfs", "wcc", "betweenness", "sssp", "triangles")) {
        boolean small = task.equals("triangles") && !family.equals("grid");
        GraphFiles graph = context.graph(family, small ? context.smallScale() : context.scale());
        Path rows = graph.rows(task.equals("sssp"));
        OptionalDouble ratio = table.run(task, graph, () -> context.launcher().gap(binaries, rows));
        ratio.ifPresent(ratios::add);
        if (family.equals(KRONECKER)) {
          ratio.ifPresent(value -> context.chart().add("GAP (C++), Kronecker graph", task, value));
        }
      }
      if (ratios.size() > 1) {
        context.chart().add("GAP, geometric mean", family, table.mean(family, ratios));
      }
    }
  }

  /** Runs the paper's queries against the same algorithms in C++. */
  public static void cpp(BenchmarkContext context, Path binary) throws IOException {
    var table = new ComparisonTable(context, "Against the same algorithms in C++", "C++");
    for (String task : context.chosen("cc-basic", "scc-basic", "core", "butterflies")) {
      int scale = task.equals("butterflies") ? context.smallScale() : context.scale();
      GraphFiles graph = context.graph(KRONECKER, scale).as(variant(task));
      OptionalDouble ratio =
          table.run(task, graph, () -> context.launcher().cpp(binary, graph.rows(false)));
      ratio.ifPresent(value -> context.chart().add("The same algorithm in C++", task, value));
    }
  }

  /** Runs JGraphT, on a smaller graph. */
  public static void jgrapht(BenchmarkContext context) throws IOException {
    var table = new ComparisonTable(context, "Against JGraphT", "JGraphT");
    GraphFiles graph = context.graph(KRONECKER, context.smallScale());
    for (String task : context.chosen("pagerank", "bfs", "wcc", "sssp")) {
      Path rows = graph.rows(task.equals("sssp"));
      OptionalDouble ratio = table.run(task, graph, () -> context.launcher().jgrapht(rows));
      ratio.ifPresent(value -> context.chart().add("JGraphT", task, value));
    }
  }

  /** Runs the same loops written directly in Java. */
  public static void loops(BenchmarkContext context) throws IOException {
    var table = new ComparisonTable(context, "Against plain Java loops", "Loops");
    GraphFiles graph = context.graph(KRONECKER, context.scale());
    for (String task : context.chosen("pagerank", "bfs")) {
      table.run(task, graph, () -> context.launcher().loops(graph.rows(false)));
    }
  }

  private static GraphVariant variant(String task) {
    return task.equals("scc-basic") ? GraphVariant.DIRECTED : GraphVariant.UNDIRECTED;
  }
}
