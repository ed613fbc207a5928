package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.TaskTiming;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;

/** A table of Flash against one peer. */
final class ComparisonTable {
  private final BenchmarkContext context;
  private final MarkdownTable table;

  ComparisonTable(BenchmarkContext context, String name, String title, String peer) {
    this.context = context;
    table =
        context.table(
            name,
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

  /** Times a task on Flash and on the peer, and {@linkplain #addRow adds its row}. */
  OptionalDouble run(String task, GraphFiles graph, AlternatingTimer.Starter peer)
      throws IOException {
    List<TaskTiming> timings =
        context.time(task, graph, () -> context.launcher().flash(graph.stored()), peer);
    return addRow(task, graph.toString(), timings.get(0), timings.get(1));
  }

  /**
   * Adds the row of a task, and returns Flash's time divided by the peer's. A peer that gave no
   * answer may not have done the same work, so its row has no ratio and stays out of any mean.
   */
  OptionalDouble addRow(String task, String graph, TaskTiming ours, TaskTiming theirs) {
    double ratio = ours.median() / theirs.median();
    String shown = ratio < 0.1 ? "1/" + Math.round(1 / ratio) : MarkdownTable.ratio(ratio);
    table.row(
        theirs.checked() ? task : task + " (the peer gave no answer)",
        graph,
        warm(ours),
        warm(theirs),
        theirs.checked() ? "**" + shown + "**" : "–",
        MarkdownTable.millis(ours.first()) + " / " + MarkdownTable.millis(theirs.first()),
        MarkdownTable.millis(ours.load()) + " / " + MarkdownTable.millis(theirs.load()),
        mebibytes(ours.peakBytes()) + " / " + mebibytes(theirs.peakBytes()));
    return theirs.checked() ? OptionalDouble.of(ratio) : OptionalDouble.empty();
  }

  void note(String text) {
    table.note(text);
  }

  static String mebibytes(long bytes) {
    return bytes == 0 ? "–" : String.valueOf(bytes >> 20);
  }
}
