package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.GraphFiles;
import dev.flashlang.benchmarks.report.MarkdownTable;
import dev.flashlang.benchmarks.tasks.LibraryProgram;
import dev.flashlang.benchmarks.tasks.TaskServer;
import dev.flashlang.benchmarks.timing.AlternatingTimer;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import dev.flashlang.benchmarks.timing.TimedSystem;
import dev.flashlang.benchmarks.timing.TimedSystem.Runs;
import dev.flashlang.benchmarks.timing.TooSlowException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Times every program on two sizes of graph and on a path, beside JGraphT where it can. */
public final class LibrarySuite implements AutoCloseable {
  /**
   * A run that takes longer is not repeated, since JIT compilation was a small part of its time.
   */
  private static final double LONG_SECONDS = 5;

  private static final double WARM_UP_SECONDS = 0.4;
  private static final int MAX_REPEATS = 5;

  private static final Set<String> WEIGHTED =
      Set.of("bellman-ford", "msf", "shortest-path-tree", "sssp", "weighted-pagerank");

  private final BenchmarkContext context;
  private final SystemLauncher launcher;

  /** The processes that are running, by the file that each has loaded. */
  private final Map<Path, TimedSystem> running = new HashMap<>();

  /** What a program did on one graph: its runs, or else why it has none. */
  private record Cell(@Nullable Runs runs, String text) {
    double seconds() {
      return runs == null ? Double.NaN : runs.last();
    }
  }

  private LibrarySuite(BenchmarkContext context, Duration limit) {
    this.context = context;
    // Several JVMs are alive at once, so each gets less of the memory than one alone would.
    launcher =
        context
            .launcher()
            .withLimit(limit)
            .withOption("-XX:InitialRAMPercentage=8")
            .withOption("-XX:MaxRAMPercentage=40");
  }

  /** Prints the table. A run is stopped at {@code limit}. */
  public static void run(BenchmarkContext context, Duration limit) throws IOException {
    try (var library = new LibrarySuite(context, limit)) {
      library.print();
    }
  }

  @Override
  public void close() {
    running.values().forEach(TimedSystem::close);
  }

  private void print() throws IOException {
    GraphFiles small = context.graph("kronecker", context.scale() - 5);
    GraphFiles large = context.graph("kronecker", context.scale() - 2);
    GraphFiles path =
        context.graph("path:" + (context.graph("path", context.scale()).edgeCount() + 1) / 10);
    MarkdownTable table =
        context.table(
            "library",
            "The library",
            1,
            "Program",
            small + ", ms",
            large + ", ms",
            "Growth",
            path + ", ms",
            "JGraphT on " + small + ", ms",
            "JGraphT ÷ Flash");
    for (LibraryProgram program : LibraryProgram.all()) {
      if (!context.tasks().test(program.name())) {
        continue;
      }
      Cell before = flash(program, "kronecker", small);
      Cell after = flash(program, "kronecker", large);
      Cell along = flash(program, "path", path);
      Cell peer = jgrapht(program, small);
      if (before.runs != null && peer.runs != null) {
        AlternatingTimer.compare(before.runs, peer.runs, program.name() + " on " + small);
      }
      table.row(
          label(program),
          before.text,
          after.text,
          MarkdownTable.ratio(after.seconds() / before.seconds()),
          along.text,
          peer.text,
          peer.runs == null ? "" : MarkdownTable.ratio(peer.seconds() / before.seconds()));
    }
  }

  private Cell flash(LibraryProgram program, String family, GraphFiles graph) throws IOException {
    if (!context.graphs().test(family) || (program.needsPath() && !family.equals("path"))) {
      return new Cell(null, "");
    }
    GraphFiles variant = graph.as(program.variant());
    Path file = variant.stored();
    return measure(program, variant, file, () -> launcher.flash(file));
  }

  private Cell jgrapht(LibraryProgram program, GraphFiles graph) throws IOException {
    if (!program.isInJGraphT() || !context.graphs().test("kronecker")) {
      return new Cell(null, "");
    }
    GraphFiles variant = graph.as(program.variant());
    Path file = variant.rows(WEIGHTED.contains(program.name()));
    return measure(program, variant, file, () -> launcher.jgrapht(file));
  }

  private Cell measure(
      LibraryProgram program, GraphFiles graph, Path file, AlternatingTimer.Starter starter)
      throws IOException {
    TimedSystem system = running.get(file);
    if (system == null) {
      system = starter.start();
      running.put(file, system);
    }
    String task = TaskServer.LIBRARY + program.name();
    try {
      Runs runs = system.run(task, graph.source(0), 1);
      if (runs.last() < LONG_SECONDS) {
        int repeats = (int) Math.min(MAX_REPEATS, 1 + WARM_UP_SECONDS / runs.last());
        runs = system.run(task, graph.source(0), repeats);
      }
      return new Cell(runs, MarkdownTable.millis(runs.last()));
    } catch (IOException e) {
      // A program may refuse a graph, and its process has said why on standard error.
      running.remove(file);
      system.close();
      return new Cell(
          null, e instanceof TooSlowException ? "> " + launcher.limit().toMillis() : "fails");
    }
  }

  private static String label(LibraryProgram program) {
    return program.options().entrySet().stream()
        .map(option -> ", " + option.getKey() + " " + option.getValue())
        .collect(Collectors.joining("", program.name(), ""));
  }
}
