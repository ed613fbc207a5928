package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.tasks.TaskServer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts each system that the benchmark times, in a process of its own.
 *
 * @param limit the longest that one run may take
 * @param jvmOptions what each JVM gets besides the options of {@code ./flash}
 */
public record SystemLauncher(
    int threads, Duration limit, String classPath, List<String> jvmOptions) {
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
    return java("flash", graph, jvmOptions);
  }

  /** Starts JGraphT, with the young generation and the stack that its objects and calls need. */
  public TimedSystem jgrapht(Path rows) throws IOException {
    return java(
        "jgrapht",
        rows,
        Stream.concat(JvmOptions.FOR_JGRAPHT.stream(), jvmOptions.stream()).toList());
  }

  /** Starts the plain Java loops. */
  public TimedSystem loops(Path rows) throws IOException {
    return java("loops", rows, jvmOptions);
  }

  /** Starts the C++ versions of the paper's queries. */
  public TimedSystem cpp(Path binary, Path rows) throws IOException {
    return new TaskServerClient(
        List.of(binary.toString(), rows.toString()),
        ChildProcess.nativeEnvironment(threads),
        limit);
  }

  /** Returns GAP, on a file of rows or an edge list. */
  public TimedSystem gap(Path binaries, Path graph) {
    return gap(binaries, graph, 1);
  }

  /** Returns GAP with a delta for its shortest paths. */
  public TimedSystem gap(Path binaries, Path graph, int delta) {
    return new GapBinaries(binaries, graph, threads, delta);
  }

  private TimedSystem java(String system, Path graph, List<String> options) throws IOException {
    var command = new ArrayList<String>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(JvmOptions.followedBy(options));
    command.add("-Dflash.threads=" + threads);
    command.add("-Djava.util.concurrent.ForkJoinPool.common.parallelism=" + (threads - 1));
    command.addAll(List.of("-cp", classPath, TaskServer.class.getName(), system, graph.toString()));
    return new TaskServerClient(command, Map.of(), limit);
  }
}
