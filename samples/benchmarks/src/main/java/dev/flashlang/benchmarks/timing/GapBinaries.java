package dev.flashlang.benchmarks.timing;

import dev.flashlang.benchmarks.tasks.TaskServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The binaries of the GAP benchmark suite. Each turn starts one, which times itself. */
final class GapBinaries implements TimedSystem {
  private static final Duration TIMEOUT = Duration.ofMinutes(10);
  private static final Duration MEMORY_INTERVAL = Duration.ofMillis(20);
  private static final Map<String, String> BINARIES =
      Map.of(
          "pagerank", "pr_spmv",
          "bfs", "bfs",
          "wcc", "cc",
          "sssp", "sssp",
          "own-wcc", "cc",
          "own-sssp", "sssp",
          "betweenness", "bc",
          "triangles", "tc");

  /** GAP's scores are floats, and its PageRank drops the rank of vertices without edges. */
  private static final double SCORE_TOLERANCE = 1e-2;

  private static final String RANKED = "^\\d+:(\\S+)$";

  private final Path folder;
  private final Path graph;
  private final int threads;
  private final int delta;
  private double loadSeconds;
  private long peakBytes;

  GapBinaries(Path folder, Path graph, int threads, int delta) {
    this.folder = folder;
    this.graph = graph;
    this.threads = threads;
    this.delta = delta;
  }

  @Override
  public Runs run(String task, long source, int count) throws IOException {
    return parse(task, source, launch(task, source, count));
  }

  /** Reads what a binary printed. */
  static Runs parse(String task, long source, String output) {
    List<Double> seconds = numbers(output, "^Trial Time: +(\\S+)$");
    return switch (task) {
      case "pagerank" -> new Runs(seconds, shares(numbers(output, RANKED)), SCORE_TOLERANCE);
      case "betweenness" -> {
        // GAP ranks the source first, which the definition leaves out. If the source is missing,
        // the path counts have overflowed, as they do on a large grid.
        String others = output.replaceAll("(?m)^" + source + ":1$", "");
        List<Double> top = others.equals(output) ? List.of() : numbers(others, RANKED);
        yield new Runs(seconds, shares(top), SCORE_TOLERANCE);
      }
      case "wcc", "own-wcc" -> {
        var count = numbers(output, "^There are (\\d+) components$").stream();
        var largest = numbers(output, RANKED).stream().limit(1);
        yield new Runs(seconds, Stream.concat(count, largest).toList(), 0);
      }
      case "triangles" -> new Runs(seconds, numbers(output, "^(\\d+) triangles$"), 0);
      default -> new Runs(seconds, numbers(output, " Tree \\w+ (\\d+) nodes"), 0);
    };
  }

  @Override
  public boolean keepsItsProcess() {
    return false;
  }

  @Override
  public double loadSeconds() {
    return loadSeconds;
  }

  @Override
  public long peakBytes() {
    return peakBytes;
  }

  @Override
  public void close() {}

  private String launch(String task, long source, int count) throws IOException {
    String binary = BINARIES.get(task);
    var command = new ArrayList<>(List.of(folder.resolve(binary).toString(), "-a"));
    command.addAll(List.of("-f", graph.toString(), "-n" + count, "-r" + source));
    if (graph.toString().endsWith(".el")) {
      command.add("-s");
    }
    if (task.equals("pagerank")) {
      command.addAll(List.of("-i" + TaskServer.ITERATIONS, "-t0"));
    } else if (binary.equals("sssp")) {
      command.add("-d" + delta);
    }
    String output;
    try (var child = new ChildProcess(command, ChildProcess.nativeEnvironment(threads))) {
      child.watch(TIMEOUT, MEMORY_INTERVAL);
      output = child.receiveAll(TIMEOUT);
      peakBytes = Math.max(peakBytes, child.peakBytes());
    }
    List<Double> loading = numbers(output, "^(?:Read|Build) Time: +(\\S+)$");
    loadSeconds = loading.stream().mapToDouble(Double::doubleValue).sum();
    return output;
  }

  private static List<Double> shares(List<Double> top) {
    return top.stream().skip(1).map(score -> score / top.get(0)).toList();
  }

  private static List<Double> numbers(String output, String pattern) {
    return Pattern.compile(pattern, Pattern.MULTILINE)
        .matcher(output)
        .results()
        .map(match -> match.group(1))
        .map(text -> text.matches("-?(nan|inf)") ? Double.NaN : Double.parseDouble(text))
        .toList();
  }
}
