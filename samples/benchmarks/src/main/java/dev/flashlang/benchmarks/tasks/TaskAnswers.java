package dev.flashlang.benchmarks.tasks;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Sums up a result in a few numbers, by which systems are compared. Those that GAP can report come
 * first, since only the numbers that both sides give are compared.
 */
final class TaskAnswers {
  static final Supplier<double[]> NONE = () -> new double[0];

  private static final int TOP = 5;

  private TaskAnswers() {}

  static Supplier<double[]> number(double value) {
    return () -> new double[] {value};
  }

  /** Returns how many distances are finite and not negative, and their sum. */
  static double[] distances(DoubleStream distances) {
    var reached = distances.filter(d -> d >= 0 && Double.isFinite(d)).summaryStatistics();
    return new double[] {(double) reached.getCount(), reached.getSum()};
  }

  /** Returns the number of components, the size of the largest, and the sum of the labels. */
  static double[] components(IntStream lowestVertices) {
    int[] labels = lowestVertices.toArray();
    int[] sizes = new int[labels.length];
    for (int label : labels) {
      sizes[label]++;
    }
    var filled = Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
    double sum = Arrays.stream(labels).asDoubleStream().sum();
    return new double[] {(double) filled.getCount(), filled.getMax(), sum};
  }

  /** Returns the greatest value and the sum. */
  static double[] values(DoubleStream values) {
    var statistics = values.summaryStatistics();
    return new double[] {statistics.getMax(), statistics.getSum()};
  }

  /** Returns the next-highest scores as shares of the highest score, and then that score. */
  static double[] scores(DoubleStream scores) {
    double[] top = new double[TOP];
    scores.forEach(
        score -> {
          if (score > top[0]) {
            top[0] = score;
            Arrays.sort(top);
          }
        });
    double[] answer = new double[TOP];
    Arrays.setAll(answer, i -> i < TOP - 1 ? top[TOP - 2 - i] / top[TOP - 1] : top[TOP - 1]);
    return answer;
  }
}
