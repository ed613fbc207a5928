package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TaskTiming;
import dev.flashlang.benchmarks.timing.TimedSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The cost of loading text, and how time and memory grow with the graph, beside GAP's. */
public final class ScalingSuites {
  private static final int ROUNDS = 3;

  private ScalingSuites() {}

  /** Loads an edge list in a new process each time, and searches it to compare the graphs. */
  public static void load(BenchmarkContext context, Path binaries) throws IOException {
    GraphFiles graph = context.graph("kronecker", context.scale());
    Path text = graph.edgeList();
    var ourSeconds = new ArrayList<Double>();
    var theirSeconds = new ArrayList<Double>();
    long ourPeak = 0;
    long theirPeak = 0;
    for (int round = 0; round < Math.min(ROUNDS, context.rounds()); round++) {
      long source = graph.source(round);
      try (TimedSystem flash = context.launcher().flash(text);
          TimedSystem gap = context.launcher().gap(binaries, text)) {
        ourPeak = Math.max(ourPeak, flash.peakBytes());
        AlternatingTimer.compare(
            flash.run("bfs", source, 1), gap.run("bfs", source, 1), "bfs on " + text);
        ourSeconds.add(flash.loadSeconds());
        theirSeconds.add(gap.loadSeconds());
        theirPeak = Math.max(theirPeak, gap.peakBytes());
      }
    }
    var ours = new TaskTiming(ourSeconds, 0, 0, ourPeak, true);
    var theirs = new TaskTiming(theirSeconds, 0, 0, theirPeak, true);
    context
        .table(
            "load",
            "Loading an edge list",
            1,
            "Graph",
            "Edges",
            "Flash, ms",
            "GAP, ms",
            "Ratio",
            "Peak, MiB")
        .row(
            graph.toString(),
            String.valueOf(graph.edgeCount()),
            ComparisonTable.warm(ours),
            ComparisonTable.warm(theirs),
            "**" + MarkdownTable.ratio(ours.median() / theirs.median()) + "**",
            ComparisonTable.mebibytes(ourPeak) + " / " + ComparisonTable.mebibytes(theirPeak));
  }

  /** Compares a graph of half the usual size with one of four times that size. */
  public static void scale(BenchmarkContext context, Path binaries) throws IOException {
    GraphFiles small = context.graph("kronecker", context.scale() - 1);
    GraphFiles large = context.graph("kronecker", context.scale() + 2);
    MarkdownTable table =
        context.table(
            "scale",
            "From " + small + " to " + large,
            1,
            "Task",
            "Flash, ns an edge",
            "Growth",
            "GAP, ns an edge",
            "Growth",
            "Flash, peak bytes an edge");
    double few = (double) small.edgeCount();
    double many = (double) large.edgeCount();
    for (String task : context.chosen("pagerank", "bfs", "wcc")) {
      List<TaskTiming> before = time(context, binaries, task, small);
      List<TaskTiming> after = time(context, binaries, task, large);
      var cells = new ArrayList<String>();
      for (int i = 0; i < before.size(); i++) {
        double from = 1e9 * before.get(i).median() / few;
        double to = 1e9 * after.get(i).median() / many;
        cells.add(change(from, to));
        cells.add("**" + MarkdownTable.ratio(to / from) + "**");
      }
      cells.add(
          change(
              (double) before.get(0).peakBytes() / few, (double) after.get(0).peakBytes() / many));
      table.row(task, cells);
    }
  }

  private static List<TaskTiming> time(
      BenchmarkContext context, Path binaries, String task, GraphFiles graph) throws IOException {
    SystemLauncher launcher = context.launcher();
    return AlternatingTimer.run(
        task,
        graph,
        Math.min(ROUNDS, context.rounds()),
        List.of(
            () -> launcher.flash(graph.stored()), () -> launcher.gap(binaries, graph.rows(false))));
  }

  private static String change(double from, double to) {
    return MarkdownTable.number(from) + " → " + MarkdownTable.number(to);
  }
}
