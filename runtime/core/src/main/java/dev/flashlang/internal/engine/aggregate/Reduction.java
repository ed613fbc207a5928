package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.Ending;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The operators that make one value of a set's values. An engine cuts the set into ranges, takes
 * the {@link #part} of each, and hands those in ascending order to {@link #total}.
 */
public enum Reduction {
  SUM_LONG,

  /**
   * Adds each block of 64 vertex indexes, and then the blocks. While no range splits a block, the
   * result depends on nothing but the set.
   */
  SUM_DOUBLE,

  /** Takes the least value that is not {@code null}, and the earliest on a tie. */
  MIN,
  MAX;

  private static final long LOWER_HALF = 0xFFFF_FFFFL;

  /** Returns the reduction with which a stage ends, if any. */
  public static @Nullable Reduction of(Ending ending) {
    return switch (ending) {
      case SUM_LONG -> SUM_LONG;
      case SUM_DOUBLE -> SUM_DOUBLE;
      case MIN -> MIN;
      case MAX -> MAX;
      case SET, ORDER, OUTPUT, OUTPUT_TO, GROUP_KEYS, GROUPS, EDGES, VALUES, SPREAD -> null;
    };
  }

  /** Summarises the values of the first {@code count} of some ascending vertices. */
  public Object part(int[] vertices, Values values, int count) {
    return switch (this) {
      case SUM_LONG -> sumHalves((long[]) values.array(), count);
      case SUM_DOUBLE -> blockSums(vertices, (double[]) values.array(), count);
      case MIN, MAX -> extreme(values, count);
    };
  }

  /** Returns a {@link #part} in a small form, for sending. A sum of reals may round differently. */
  public Object condensed(Object part) {
    return part instanceof double[] blocks ? new double[] {add(0, blocks)} : part;
  }

  /** Returns what {@link Ending} says, with a vertex as its index. */
  public Object total(List<?> parts) {
    return switch (this) {
      case SUM_LONG -> {
        long upper = 0;
        long lower = 0;
        for (Object part : parts) {
          upper += ((long[]) part)[0];
          lower += ((long[]) part)[1];
        }
        yield joinHalves(upper, lower);
      }
      case SUM_DOUBLE -> {
        double sum = 0;
        for (Object part : parts) {
          sum = add(sum, (double[]) part);
        }
        yield sum;
      }
      case MIN, MAX -> {
        Optional<?> best = Optional.empty();
        for (Object part : parts) {
          Optional<?> next = (Optional<?>) part;
          if (best.isEmpty()
              || (next.isPresent() && wins(Values.compareObjects(next.get(), best.get())))) {
            best = next;
          }
        }
        yield best;
      }
    };
  }

  private Optional<Object> extreme(Values values, int count) {
    int best = -1;
    for (int i = 0; i < count; i++) {
      if (!values.isNull(i) && (best < 0 || wins(values.compare(i, best)))) {
        best = i;
      }
    }
    return Optional.ofNullable(best < 0 ? null : values.get(best));
  }

  private boolean wins(int comparison) {
    return this == MAX ? comparison > 0 : comparison < 0;
  }

  /** Adds upper and lower halves apart, so whether the total fits never depends on the order. */
  private static long[] sumHalves(long[] values, int count) {
    long upper = 0;
    long lower = 0;
    for (int i = 0; i < count; i++) {
      upper += values[i] >> Integer.SIZE;
      lower += values[i] & LOWER_HALF;
    }
    return new long[] {upper, lower};
  }

  private static long joinHalves(long upper, long lower) {
    long top = upper + (lower >>> Integer.SIZE);
    if (top != (int) top) {
      throw new ArithmeticException(
          "the total of sumLong is about %.3g, which a long cannot hold: use sumDouble"
              .formatted(top * 0x1p32));
    }
    return top << Integer.SIZE | (lower & LOWER_HALF);
  }

  private static double[] blockSums(int[] vertices, double[] values, int count) {
    int span = count == 0 ? 0 : (vertices[count - 1] >>> 6) - (vertices[0] >>> 6) + 1;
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

  private static double add(double start, double[] terms) {
    double sum = start;
    for (double term : terms) {
      sum += term;
    }
    return PrimitiveFold.canonical(sum);
  }
}
