package dev.flashlang.benchmarks.tasks;

import dev.flashlang.benchmarks.graph.PeerGraph;
import dev.flashlang.io.GraphReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Scanner;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Loads a graph, prints the seconds that this took, and then answers each command with a line.
 *
 * <ul>
 *   <li>{@code run TASK SOURCE}: the seconds that the task took
 *   <li>{@code answer}: some numbers that sum up its result
 * </ul>
 */
public final class TaskServer {
  /** How many iterations the task {@code pagerank} runs. */
  public static final int ITERATIONS = BenchmarkTasks.ITERATIONS;

  /** Starts the name of a task that has the settings of the library's table. */
  public static final String LIBRARY = "library/";

  private TaskServer() {}

  /** Takes {@code flash}, {@code jgrapht} or {@code loops}, and a graph file. */
  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    BenchmarkTasks tasks = load(arguments[0], Path.of(arguments[1]));
    System.out.println(secondsSince(start));
    var commands = new Scanner(System.in, StandardCharsets.UTF_8);
    Supplier<double[]> answer = TaskAnswers.NONE;
    boolean hasRun = false;
    while (commands.hasNext()) {
      if (commands.next().equals("run")) {
        String task = commands.next();
        int source = commands.nextInt();
        // As in C++, freeing the last run's result is no part of this run. The first run finds the
        // heap as loading left it, as on the command line.
        if (hasRun) {
          answer = TaskAnswers.NONE;
          System.gc();
        }
        hasRun = true;
        start = System.nanoTime();
        answer = tasks.run(task, source);
        System.out.println(secondsSince(start));
      } else {
        System.out.println(
            Arrays.stream(answer.get()).mapToObj(String::valueOf).collect(Collectors.joining(" ")));
      }
    }
  }

  static BenchmarkTasks load(String system, Path file) throws IOException {
    return switch (system) {
      case "flash" -> {
        GraphReader reader = GraphReader.from(file);
        yield new FlashTasks(
            (file.toString().endsWith(".el") ? reader.undirected() : reader).read());
      }
      case "jgrapht" -> new JGraphTTasks(PeerGraph.read(file));
      case "loops" -> new LoopTasks(PeerGraph.read(file));
      default -> throw new IllegalArgumentException("there is no system " + system);
    };
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
