package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The suites that time Flash alone: by thread count, by optimisation, and along a path. */
public final class FlashOnlySuites {
  private FlashOnlySuites() {}

  /** Compares one thread with all. */
  public static void threads(BenchmarkContext context) throws IOException {
    SystemLauncher all = context.launcher();
    MarkdownTable table =
        context.table(
            "threads",
            "Threads",
            2,
            "Task",
            "Graph",
            "1 thread, ms",
            all.threads() + " threads, ms",
            "Speed-up");
    GraphFiles graph = context.graph("kronecker", context.scale());
    for (String task : context.chosen("pagerank", "bfs", "wcc")) {
      List<TaskTiming> timings =
          context.time(
              task,
              graph,
              () -> all.withThreads(1).flash(graph.stored()),
              () -> all.flash(graph.stored()));
      TaskTiming one = timings.get(0);
      TaskTiming many = timings.get(1);
      table.row(
          task,
          graph.toString(),
          ComparisonTable.warm(one),
          ComparisonTable.warm(many),
          gain(one, many));
    }
  }

  /** Turns off the choice of direction, and then the compiler's optimisations too. */
  public static void optimisations(BenchmarkContext context, Path unoptimised) throws IOException {
    SystemLauncher full = context.launcher();
    MarkdownTable table =
        context.table(
            "optimisations",
            "What the optimisations bring",
            2,
            "Task",
            "Graph",
            "Unoptimised, ms",
            "Fused, ms",
            "Fused and switching, ms",
            "Gain from fusion",
            "Gain from switching");
    GraphFiles graph = context.graph("kronecker", context.scale() - 1);
    for (String task : context.chosen("pagerank", "bfs", "wcc", "cc-basic", "core")) {
      List<TaskTiming> timings =
          context.time(
              task,
              graph,
              () -> full.withClasses(unoptimised).flash(graph.stored()),
              () -> full.withOption("-Dflash.direction=scatter").flash(graph.stored()),
              () -> full.flash(graph.stored()));
      TaskTiming plain = timings.get(0);
      TaskTiming fused = timings.get(1);
      TaskTiming both = timings.get(2);
      table.row(
          task,
          graph.toString(),
          ComparisonTable.warm(plain),
          ComparisonTable.warm(fused),
          ComparisonTable.warm(both),
          gain(plain, fused),
          gain(fused, both));
    }
  }

  /** Searches two paths, to show that a round costs what its frontier touches. */
  public static void paths(BenchmarkContext context) throws IOException {
    MarkdownTable table =
        context.table(
            "paths", "Search along a path", 1, "Graph", "Warm, ms", "First run, ms", "A round, ns");
    GraphFiles longer = context.graph("path", context.scale());
    for (GraphFiles path :
        List.of(context.graph("path:" + (longer.edgeCount() + 1) / 10), longer)) {
      TaskTiming timing =
          context
              .time(
                  "bfs",
                  path,
                  () -> context.launcher().flash(path.stored()),
                  () -> context.launcher().loops(path.rows(false)))
              .get(0);
      String round = MarkdownTable.number(1e9 * timing.median() / (double) path.edgeCount());
      table.row(
          path.toString(),
          ComparisonTable.warm(timing),
          MarkdownTable.millis(timing.first()),
          round);
    }
  }

  private static String gain(TaskTiming before, TaskTiming after) {
    return "**" + MarkdownTable.ratio(before.median() / after.median()) + "**";
  }
}
