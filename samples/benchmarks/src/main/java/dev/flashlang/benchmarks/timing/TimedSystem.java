package dev.flashlang.benchmarks.timing;

import java.io.IOException;
import java.util.List;

/** A system that runs tasks on one graph, in a process of its own. */
public interface TimedSystem extends AutoCloseable {
  /**
   * Some runs of a task, straight after each other.
   *
   * @param seconds the compute time of each
   * @param answer the numbers that sum up the last result
   * @param tolerance the relative error that they may have
   */
  record Runs(List<Double> seconds, List<Double> answer, double tolerance) {
    /** Returns the seconds of the last run. */
    public double last() {
      return seconds.get(seconds.size() - 1);
    }
  }

  /** Runs a task {@code count} times from one source. */
  Runs run(String task, long source, int count) throws IOException;

  /** Returns whether one process serves all runs, so that it can gain from a warm-up. */
  default boolean keepsItsProcess() {
    return true;
  }

  /** Returns how long the graph took to load, after a run. */
  double loadSeconds();

  /** Returns the most resident memory of the process so far, or 0 if the system does not tell. */
  long peakBytes();

  /** Ends the process. */
  @Override
  void close();
}
