package dev.flashlang.benchmarks.timing;

import java.util.List;

/**
 * The measurements of one system on one task.
 *
 * @param warm the seconds of each round
 * @param first the seconds of the first run in a new process
 * @param checked whether any of its answers was compared with the first system's
 */
public record TaskTiming(
    List<Double> warm, double first, double load, long peakBytes, boolean checked) {
  /** Returns the median of the warm times. */
  public double median() {
    return median(warm);
  }

  /** Returns the median of one or more values. */
  public static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** Returns half the range of the warm times, as a share of their median. */
  public double spread() {
    var range = warm.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return (range.getMax() - range.getMin()) / 2 / median();
  }
}
