package dev.flashlang.benchmarks.tasks;

import java.util.function.Supplier;

/** What one system can compute on the graph that it has loaded. */
interface BenchmarkTasks {
  /** How many iterations the task {@code pagerank} runs. */
  int ITERATIONS = 10;

  double DAMPING = 0.85;

  /**
   * Computes a task. What it returns gives the {@link TaskAnswers answer}, once the clock has
   * stopped.
   *
   * @param task the name of a library program. With {@code library/} before it, it has the settings
   *     of the library's table
   */
  Supplier<double[]> run(String task, int source);
}
