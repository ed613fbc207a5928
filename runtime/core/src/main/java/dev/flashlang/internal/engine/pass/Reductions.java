package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.aggregate.ExactSum;
import dev.flashlang.internal.engine.aggregate.PrimitiveFold;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The collectors that reduce one value of each vertex. */
public final class Reductions {
  private Reductions() {}

  /**
   * Returns the sum of each block of 64 indexes, for the first {@code count} ascending vertices.
   * Adding these in order is <i>the</i> order of {@code sumDouble}: it depends on nothing but the
   * set.
   */
  public static double[] blockSums(int[] vertices, double[] values, int count) {
    if (count == 0) {
      return new double[0];
    }
    int span = (vertices[count - 1] >>> 6) - (vertices[0] >>> 6) + 1;
    double[] sums = new double[Math.min(count, span)];
    int blocks = 0;
    int i = 0;
    while (i < count) {
      int last = vertices[i] | 63;
      double sum = 0;
      for (; i < count && vertices[i] <= last; i++) {
        sum += values[i];
      }
      sums[blocks++] = sum;
    }
    return blocks == sums.length ? sums : Arrays.copyOf(sums, blocks);
  }

  /** Returns {@code start} plus each of {@code terms} in turn. */
  public static double add(double start, double[] terms) {
    double sum = start;
    for (double term : terms) {
      sum += term;
    }
    return PrimitiveFold.canonical(sum);
  }

  /** Collects a {@code Long}. */
  static final class LongSum extends Collector<ExactSum> {
    LongSum(ValueType[] types) {
      super(types);
    }

    @Override
    ExactSum summarise(LocalFrame frame, int count) {
      long[] values = (long[]) frame.values(0);
      var sum = new ExactSum();
      for (int i = 0; i < count; i++) {
        sum.add(values[i]);
      }
      return sum;
    }

    @Override
    Long result() {
      var sum = new ExactSum();
      pieces().forEach(sum::add);
      return sum.total();
    }
  }

  /** Collects a {@code Double}, from batches that split no block. */
  static final class DoubleSum extends Collector<double[]> {
    DoubleSum(ValueType[] types) {
      super(types);
    }

    @Override
    double[] summarise(LocalFrame frame, int count) {
      return blockSums(frame.batch, (double[]) frame.values(0), count);
    }

    @Override
    Double result() {
      double sum = 0;
      for (double[] piece : pieces()) {
        sum = add(sum, piece);
      }
      return sum;
    }
  }

  /** Collects an {@code Optional} of the least or greatest value, the earliest on a tie. */
  static final class Extreme extends Collector<Object> {
    private final ValueType type;
    private final boolean greatest;

    Extreme(ValueType[] types, boolean greatest) {
      super(types);
      type = types[0];
      this.greatest = greatest;
    }

    @Override
    @Nullable Object summarise(LocalFrame frame, int count) {
      var values = new Values(type, frame.values(0));
      int best = -1;
      for (int i = 0; i < count; i++) {
        if (!values.isNull(i) && (best < 0 || wins(values.compare(i, best)))) {
          best = i;
        }
      }
      return best < 0 ? null : values.get(best);
    }

    @Override
    Optional<Object> result() {
      Object best = null;
      for (Object piece : pieces()) {
        if (best == null || wins(Values.compareObjects(piece, best))) {
          best = piece;
        }
      }
      return Optional.ofNullable(best);
    }

    private boolean wins(int comparison) {
      return greatest ? comparison > 0 : comparison < 0;
    }
  }
}
