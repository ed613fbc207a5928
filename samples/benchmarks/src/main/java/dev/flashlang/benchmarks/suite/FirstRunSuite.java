package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.tasks.TaskServer;
import dev.flashlang.benchmarks.timing.FlashRelease;
import dev.flashlang.benchmarks.timing.FlashRelease.Command;
import dev.flashlang.benchmarks.timing.FlashRelease.FirstRun;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times what a user of the command line gets, for this build beside another release. */
public final class FirstRunSuite {
  private final BenchmarkContext context;
  private final FlashRelease current;
  private final FlashRelease baseline;

  private FirstRunSuite(BenchmarkContext context, Path ourCheckout, Path theirCheckout) {
    this.context = context;
    current = FlashRelease.current(context.launcher(), ourCheckout);
    baseline = FlashRelease.baseline(context.launcher(), theirCheckout);
  }

  /** Prints the first runs on the real graphs, and then one whole command. */
  public static void run(BenchmarkContext context, Path ourCheckout, Path theirCheckout)
      throws IOException {
    var suite = new FirstRunSuite(context, ourCheckout, theirCheckout);
    suite.current.build();
    suite.baseline.build();
    suite.firstRuns();
    if (context.graphs().test("kronecker") && context.tasks().test("bfs")) {
      suite.wholeCommand(context.graph("kronecker", context.scale()));
    }
  }

  private void firstRuns() throws IOException {
    List<GraphFiles> graphs =
        context.realFamilies().values().stream().flatMap(List::stream).toList();
    if (graphs.isEmpty()) {
      return;
    }
    MarkdownTable table =
        context.table(
            "first", "The first run", 2, "Task", "Graph", "Flash, ms", "Baseline, ms", "Ratio");
    for (GraphFiles graph : graphs) {
      for (String task : FamilyRatios.TASKS.stream().filter(context.tasks()).toList()) {
        var ours = new ArrayList<Double>();
        var theirs = new ArrayList<Double>();
        for (int round = 0; round < context.rounds(); round++) {
          List<String> arguments = arguments(task, graph, round);
          FirstRun our = current.firstRun(arguments);
          FirstRun their = baseline.firstRun(arguments);
          compare(our.output(), their.output(), task, graph);
          ours.add(our.seconds());
          theirs.add(their.seconds());
        }
        var cells = new ArrayList<>(List.of(graph.toString()));
        cells.addAll(timeCells(ours, theirs));
        table.row(task, cells);
      }
    }
  }

  private void wholeCommand(GraphFiles graph) throws IOException {
    // These do not count: they bring the graph and each release's own files into the page cache.
    current.wholeCommand(arguments("bfs", graph, 0));
    baseline.wholeCommand(arguments("bfs", graph, 0));
    var ours = new ArrayList<Command>();
    var theirs = new ArrayList<Command>();
    for (int round = 0; round < context.rounds(); round++) {
      List<String> arguments = arguments("bfs", graph, round);
      Command our = current.wholeCommand(arguments);
      Command their = baseline.wholeCommand(arguments);
      compare(our.output(), their.output(), "bfs", graph);
      ours.add(our);
      theirs.add(their);
    }
    var cells = new ArrayList<>(timeCells(seconds(ours), seconds(theirs)));
    cells.add(medianPeak(ours) + " / " + medianPeak(theirs));
    cells.add(ComparisonTable.mebibytes(Files.size(graph.stored())));
    context
        .table(
            "command",
            "From a .flash file to one search",
            1,
            "Graph",
            "Flash, ms",
            "Baseline, ms",
            "Ratio",
            "Peak, MiB",
            "The graph's file, MiB")
        .row(graph.toString(), cells);
  }

  /** Returns the arguments of {@code flash run} for a task, with which it prints only one row. */
  private static List<String> arguments(String task, GraphFiles graph, int round)
      throws IOException {
    var arguments = new ArrayList<>(List.of(task, graph.stored().toString()));
    arguments.addAll(
        switch (task) {
          case "pagerank" ->
              List.of("--iterations", String.valueOf(TaskServer.ITERATIONS), "--top", "1");
          case "bfs", "sssp" ->
              List.of("--source", String.valueOf(graph.source(round)), "--top", "1");
          case "triangles" -> List.of();
          default -> List.of("--top", "1");
        });
    return arguments;
  }

  private static void compare(String ours, String theirs, String task, GraphFiles graph) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException(
          "the answers to " + task + " on " + graph + " differ:\n" + ours + theirs);
    }
  }

  private static List<String> timeCells(List<Double> ourSeconds, List<Double> theirSeconds) {
    var ours = new TaskTiming(ourSeconds, 0, 0, 0, true);
    var theirs = new TaskTiming(theirSeconds, 0, 0, 0, true);
    return List.of(
        ComparisonTable.warm(ours),
        ComparisonTable.warm(theirs),
        "**" + MarkdownTable.ratio(ours.median() / theirs.median()) + "**");
  }

  private static List<Double> seconds(List<Command> commands) {
    return commands.stream().map(Command::seconds).toList();
  }

  private static String medianPeak(List<Command> commands) {
    List<Double> peaks = commands.stream().map(command -> (double) command.peakBytes()).toList();
    return ComparisonTable.mebibytes((long) TaskTiming.median(peaks));
  }
}
