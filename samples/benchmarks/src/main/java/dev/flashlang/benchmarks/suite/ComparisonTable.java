package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.util.List;

/** A table of Flash against one peer. */
final class ComparisonTable {
  private final BenchmarkContext context;
  private final MarkdownTable table;

  ComparisonTable(BenchmarkContext context, String title, String peer) {
    this.context = context;
    table =
        context.table(
            title,
            2,
            "Task",
            "Graph",
            "Flash, ms",
            peer + ", ms",
            "Ratio",
            "First run, ms",
            "Load, ms",
            "Peak, MiB");
  }

  /** Returns a median in milliseconds, with its spread. */
  static String warm(TaskTiming timing) {
    return MarkdownTable.millis(timing.median()) + " ±" + Math.round(100 * timing.spread()) + "%";
  }

  /** Adds the row of a task, and returns Flash's time divided by the peer's. */
  double run(String task, GraphFiles graph, AlternatingTimer.Starter peer) throws IOException {
    List<TaskTiming> timings =
        context.time(task, graph, () -> context.launcher().flash(graph.stored()), peer);
    TaskTiming ours = timings.get(0);
    TaskTiming theirs = timings.get(1);
    double ratio = ours.median() / theirs.median();
    table.row(
        theirs.checked() ? task : task + " (the peer gave no answer)",
        graph.toString(),
        warm(ours),
        warm(theirs),
        "**" + (ratio < 0.1 ? "1/" + Math.round(1 / ratio) : MarkdownTable.ratio(ratio)) + "**",
        MarkdownTable.millis(ours.first()) + " / " + MarkdownTable.millis(theirs.first()),
        MarkdownTable.millis(ours.load()) + " / " + MarkdownTable.millis(theirs.load()),
        mebibytes(ours.peakBytes()) + " / " + mebibytes(theirs.peakBytes()));
    return ratio;
  }

  /** Adds a row with the geometric mean of some ratios, and returns it. */
  double mean(String family, List<Double> ratios) {
    double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
    table.row(
        "geometric mean", family, "", "", "**" + MarkdownTable.ratio(mean) + "**", "", "", "");
    return mean;
  }

  static String mebibytes(long bytes) {
    return bytes == 0 ? "–" : String.valueOf(bytes >> 20);
  }
}
