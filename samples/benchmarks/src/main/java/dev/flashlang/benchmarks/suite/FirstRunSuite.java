package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.FlashRelease;
import dev.flashlang.benchmarks.timing.FlashRelease.Command;
import dev.flashlang.benchmarks.timing.TaskTiming;
import dev.flashlang.benchmarks.timing.TimedSystem;
import dev.flashlang.benchmarks.timing.TimedSystem.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times what a new JVM gives, for this build beside another release. */
public final class FirstRunSuite {
  private final BenchmarkContext context;
  private final FlashRelease current;
  private final FlashRelease baseline;

  private FirstRunSuite(BenchmarkContext context, Path currentJar, Path baselineJar) {
    this.context = context;
    current = FlashRelease.current(context.launcher(), currentJar);
    baseline = FlashRelease.baseline(context.launcher(), baselineJar);
  }

  /** Prints the first runs on the real graphs, and then one whole command. */
  public static void run(BenchmarkContext context, Path currentJar, Path baselineJar)
      throws IOException {
    var suite = new FirstRunSuite(context, currentJar, baselineJar);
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
          Runs our = firstRun(current, task, graph, round);
          Runs their = firstRun(baseline, task, graph, round);
          AlternatingTimer.compare(their, our, task + " on " + graph);
          ours.add(our.last());
          theirs.add(their.last());
        }
        var cells = new ArrayList<>(List.of(graph.toString()));
        cells.addAll(timeCells(ours, theirs));
        table.row(task, cells);
      }
    }
  }

  private static Runs firstRun(FlashRelease release, String task, GraphFiles graph, int round)
      throws IOException {
    try (TimedSystem system = release.start(graph.stored())) {
      return system.run(task, graph.source(round), 1);
    }
  }

  private void wholeCommand(GraphFiles graph) throws IOException {
    Path ourArchive = graph.folder().resolve("current.jsa");
    Path theirArchive = graph.folder().resolve("baseline.jsa");
    current.archiveClasses(ourArchive, search(graph, 0));
    baseline.archiveClasses(theirArchive, search(graph, 0));
    var ours = new ArrayList<Command>();
    var theirs = new ArrayList<Command>();
    for (int round = 0; round < context.rounds(); round++) {
      Command our = current.run(ourArchive, search(graph, round));
      Command their = baseline.run(theirArchive, search(graph, round));
      if (!our.output().equals(their.output())) {
        throw new IllegalStateException(
            "the answers to bfs on " + graph + " differ:\n" + our.output() + their.output());
      }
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

  /** Returns the arguments of a search that prints only the deepest vertex. */
  private static List<String> search(GraphFiles graph, int round) throws IOException {
    String source = String.valueOf(graph.source(round));
    return List.of("run", "bfs", graph.stored().toString(), "--source", source, "--top", "1");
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
