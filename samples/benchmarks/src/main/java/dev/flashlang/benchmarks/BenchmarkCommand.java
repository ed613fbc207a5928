package dev.flashlang.benchmarks;

import dev.flashlang.benchmarks.graph.SuppliedGraph;
import dev.flashlang.benchmarks.report.ManualWriter;
import dev.flashlang.benchmarks.report.Report;
import dev.flashlang.benchmarks.suite.BenchmarkContext;
import dev.flashlang.benchmarks.suite.FirstRunSuite;
import dev.flashlang.benchmarks.suite.FlashOnlySuites;
import dev.flashlang.benchmarks.suite.GapSuite;
import dev.flashlang.benchmarks.suite.LibrarySuite;
import dev.flashlang.benchmarks.suite.PeerSuites;
import dev.flashlang.benchmarks.suite.ScalingSuites;
import dev.flashlang.benchmarks.timing.FlashRelease;
import dev.flashlang.benchmarks.timing.SystemLauncher;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Runs the chosen suites, prints their tables, and writes them and the chart to a folder. */
@Command(
    name = "samples/benchmarks/run",
    description = "Times Flash against other systems, and checks that the answers agree.",
    sortOptions = false)
public final class BenchmarkCommand implements Callable<Integer> {
  private static final int MIN_SCALE = 10;
  private static final int MAX_SCALE = 23;

  /** One part of the report. */
  enum Suite {
    GAP,
    CPP,
    FIRST,
    JGRAPHT,
    LOOPS,
    THREADS,
    OPTIMISATIONS,
    PATHS,
    LOAD,
    SCALE,
    LIBRARY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "SUITE",
      description = "Any of ${COMPLETION-CANDIDATES}; all by default.")
  private List<Suite> suites = new ArrayList<>();

  @Option(
      names = "--gap",
      paramLabel = "FOLDER",
      description = "The binaries of the GAP suite, which gap, load and scale need.")
  private @Nullable Path gap;

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "Files of real graphs, for gap and first.")
  private @Nullable Path data;

  @Option(
      names = "--baseline",
      paramLabel = "FOLDER",
      description = "A checkout of another release, which first needs.")
  private @Nullable Path baseline;

  @Option(names = "--threads", paramLabel = "N", description = "One for each processor by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--rounds", paramLabel = "N", description = "Turns of each system: 5.")
  private int rounds = 5;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Of the main graphs: 21. The other graphs grow and shrink with it.")
  private int scale = BenchmarkContext.FULL_SCALE;

  @Option(names = "--tasks", paramLabel = "NAME", split = ",", description = "Only these programs.")
  private List<String> tasks = new ArrayList<>();

  @Option(
      names = "--graphs",
      paramLabel = "NAME",
      split = ",",
      description =
          "In gap, first and library, only these families (roads, web, grid, uniform, kronecker,"
              + " path) or real graphs (such as road-NE).")
  private List<String> graphs = new ArrayList<>();

  @Option(names = "--limit", paramLabel = "SECONDS", description = "For a run in library: 10.")
  private int limit = 10;

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description = "For each JVM but the baseline's.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--folder",
      paramLabel = "FOLDER",
      description = "For the graphs, results.md and ratios.svg: samples/benchmarks/target.")
  private Path folder = Path.of(System.getProperty("flash.benchmarks.folder", "target"));

  @Option(
      names = "--write-docs",
      description = "Puts the tables and the chart into docs/performance.md and the README.")
  private boolean writeDocs;

  @Option(names = "--root", hidden = true)
  private Path root = Path.of("");

  @Option(names = "--cpp", hidden = true)
  private @Nullable Path cpp;

  @Option(names = "--unoptimised", hidden = true)
  private @Nullable Path unoptimised;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private final CommandLine commandLine = new CommandLine(this);

  private BenchmarkCommand() {}

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new BenchmarkCommand()
        .commandLine
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("benchmark: " + failure.getMessage());
              return 1;
            });
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    List<SuppliedGraph> supplied = data == null ? List.of() : SuppliedGraph.allIn(data);
    checkGraphs(supplied);
    PrintWriter out = commandLine.getOut();
    var report =
        new Report(
            line -> {
              out.println(line);
              out.flush();
            });
    String classPath = System.getProperty("java.class.path");
    var context =
        new BenchmarkContext(
            new SystemLauncher(threads, Duration.ofMinutes(10), classPath, jvmOptions),
            folder.resolve("graphs"),
            supplied,
            scale,
            rounds,
            anyOf(tasks),
            anyOf(graphs),
            report);
    report.line(machine());
    List<Suite> chosen = suites.isEmpty() ? List.of(Suite.values()) : suites;
    if (supplied.isEmpty() && (chosen.contains(Suite.GAP) || chosen.contains(Suite.FIRST))) {
      report.line("\nThe rows of real graphs are left out: --data names a folder of them.");
    }
    for (Suite suite : chosen) {
      run(suite, context);
    }
    write(report);
    return 0;
  }

  private void checkOptions() {
    if (scale < MIN_SCALE || scale > MAX_SCALE || threads < 1 || rounds < 1 || limit < 1) {
      throw new ParameterException(
          commandLine, "--scale must be from 10 to 23, and the other numbers at least 1");
    }
    if (data != null && !Files.isDirectory(data)) {
      throw new ParameterException(commandLine, "--data: " + data + " is not a folder");
    }
    if (baseline != null && !Files.isRegularFile(FlashRelease.scriptOf(baseline))) {
      throw new ParameterException(
          commandLine, "--baseline: " + baseline + " is not a checkout of Flash");
    }
    if (writeDocs && !(tasks.isEmpty() && graphs.isEmpty())) {
      throw new ParameterException(
          commandLine, "--write-docs replaces whole tables, so it takes no --tasks or --graphs");
    }
  }

  private void checkGraphs(List<SuppliedGraph> supplied) {
    var known = new LinkedHashSet<>(BenchmarkContext.GENERATED);
    known.add("path");
    supplied.forEach(graph -> known.addAll(List.of(graph.family(), graph.name())));
    for (String name : graphs) {
      if (!known.contains(name)) {
        throw new ParameterException(
            commandLine, "--graphs: " + name + " is none of " + String.join(", ", known));
      }
    }
  }

  private void write(Report report) throws IOException {
    Files.createDirectories(folder);
    Files.write(folder.resolve("results.md"), report.lines());
    String chart = null;
    if (!report.chart().isEmpty()) {
      chart = report.chart().draw("Flash's warm time ÷ GAP's, with " + threads + " threads");
      Files.writeString(folder.resolve("ratios.svg"), chart);
    }
    if (writeDocs) {
      ManualWriter.write(root, report.tables(), chart);
    }
  }

  private void run(Suite suite, BenchmarkContext context) throws IOException {
    Path needed =
        switch (suite) {
          case GAP, LOAD, SCALE -> gap;
          case CPP -> cpp;
          case FIRST -> baseline;
          case OPTIMISATIONS -> unoptimised;
          default -> folder;
        };
    if (needed == null) {
      String message = "the suite " + suite + " lacks the binaries that it compares with";
      if (!suites.isEmpty()) {
        throw new ParameterException(commandLine, message);
      }
      commandLine.getErr().println("benchmark: " + message + ", and is left out");
      return;
    }
    switch (suite) {
      case GAP -> GapSuite.run(context, needed);
      case FIRST -> FirstRunSuite.run(context, root, needed);
      case CPP -> PeerSuites.cpp(context, needed);
      case JGRAPHT -> PeerSuites.jgrapht(context);
      case LOOPS -> PeerSuites.loops(context);
      case THREADS -> FlashOnlySuites.threads(context);
      case OPTIMISATIONS -> FlashOnlySuites.optimisations(context, needed);
      case PATHS -> FlashOnlySuites.paths(context);
      case LOAD -> ScalingSuites.load(context, needed);
      case SCALE -> ScalingSuites.scale(context, needed);
      case LIBRARY -> LibrarySuite.run(context, Duration.ofSeconds(limit));
    }
  }

  private String machine() throws IOException {
    Path description = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(description) ? Files.readAllLines(description) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse(System.getProperty("os.arch"));
    return String.format(
        Locale.ROOT,
        "%s, %s, Java %s, %d threads, %d rounds. Pairs are Flash / the other.",
        processor,
        System.getProperty("os.name"),
        System.getProperty("java.version"),
        threads,
        rounds);
  }

  private static Predicate<String> anyOf(List<String> names) {
    return name -> names.isEmpty() || names.contains(name);
  }
}
