package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.tasks.TaskServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts each system that the benchmark times, in a process of its own.
 *
 * @param limit the longest that one run may take
 * @param jvmOptions what each JVM gets besides the options of {@code ./flash}
 */
public record SystemLauncher(
    int threads, Duration limit, String classPath, List<String> jvmOptions) {
  private static final List<String> COMMAND_LINE_OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:MaxRAMPercentage=85",
          "-XX:InitialRAMPercentage=25",
          "-XX:NewRatio=7",
          "-XX:+UseParallelGC",
          "-XX:+UseTransparentHugePages",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable");

  public SystemLauncher withThreads(int count) {
    return new SystemLauncher(count, limit, classPath, jvmOptions);
  }

  public SystemLauncher withLimit(Duration other) {
    return new SystemLauncher(threads, other, classPath, jvmOptions);
  }

  /** Returns a launcher whose JVMs look for classes in {@code folder} first. */
  public SystemLauncher withClasses(Path folder) {
    return new SystemLauncher(threads, limit, folder + File.pathSeparator + classPath, jvmOptions);
  }

  public SystemLauncher withOption(String option) {
    var options = new ArrayList<>(jvmOptions);
    options.add(option);
    return new SystemLauncher(threads, limit, classPath, options);
  }

  /** Starts Flash on a stored graph or an edge list. */
  public TimedSystem flash(Path graph) throws IOException {
    return java("flash", graph);
  }

  /** Starts JGraphT, with the young generation and the stack that its objects and calls need. */
  public TimedSystem jgrapht(Path rows) throws IOException {
    return withOption("-XX:NewRatio=2").withOption("-Xss1g").java("jgrapht", rows);
  }

  /** Starts the plain Java loops. */
  public TimedSystem loops(Path rows) throws IOException {
    return java("loops", rows);
  }

  /** Starts the C++ versions of the paper's queries. */
  public TimedSystem cpp(Path binary, Path rows) throws IOException {
    return new TaskServerClient(List.of(binary.toString(), rows.toString()), threads, limit);
  }

  /** Returns GAP, on a file of rows or an edge list. */
  public TimedSystem gap(Path binaries, Path graph) {
    return new GapBinaries(binaries, graph, threads);
  }

  private TimedSystem java(String system, Path graph) throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(COMMAND_LINE_OPTIONS);
    command.addAll(jvmOptions);
    command.add("-Dflash.threads=" + threads);
    command.add("-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + (threads - 1));
    command.addAll(List.of("-cp", classPath, TaskServer.class.getName(), system, graph.toString()));
    return new TaskServerClient(command, threads, limit);
  }
}
