package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.graph.GraphVariant;
import java.io.IOException;
import java.nio.file.Path;

/** The suites that time Flash against another system, its peer. */
public final class PeerSuites {
  private static final String KRONECKER = "kronecker";

  private PeerSuites() {}

  /** Runs the paper's queries against the same algorithms in C++. */
  public static void cpp(BenchmarkContext context, Path binary) throws IOException {
    var table = new ComparisonTable(context, "cpp", "Against the same algorithms in C++", "C++");
    for (String task : context.chosen("cc-basic", "scc-basic", "core", "butterflies")) {
      int scale = task.equals("butterflies") ? context.smallScale() : context.scale();
      GraphFiles graph = context.graph(KRONECKER, scale).as(variant(task));
      table.run(task, graph, () -> context.launcher().cpp(binary, graph.rows(false)));
    }
  }

  /** Runs JGraphT, on a smaller graph. */
  public static void jgrapht(BenchmarkContext context) throws IOException {
    var table = new ComparisonTable(context, "jgrapht", "Against JGraphT", "JGraphT");
    GraphFiles graph = context.graph(KRONECKER, context.smallScale());
    for (String task : context.chosen("pagerank", "bfs", "wcc", "sssp")) {
      Path rows = graph.rows(task.equals("sssp"));
      table.run(task, graph, () -> context.launcher().jgrapht(rows));
    }
  }

  /** Runs the same loops written directly in Java. */
  public static void loops(BenchmarkContext context) throws IOException {
    var table = new ComparisonTable(context, "loops", "Against plain Java loops", "Loops");
    GraphFiles graph = context.graph(KRONECKER, context.scale());
    for (String task : context.chosen("pagerank", "bfs")) {
      table.run(task, graph, () -> context.launcher().loops(graph.rows(false)));
    }
  }

  private static GraphVariant variant(String task) {
    return task.equals("scc-basic") ? GraphVariant.DIRECTED : GraphVariant.UNDIRECTED;
  }
}
