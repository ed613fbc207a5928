package dev.flashlang.internal.engine.aggregate;

import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;

/**
 * Folds primitive messages into a column. A target's first message replaces its value, and each
 * later one combines with it. Whether a message is the first is as good as random, so the loops
 * decide it with a mask and no branch.
 *
 * <p>The loops spell out the commonest arithmetic, because the JIT compiler stops inlining a call
 * that has met several functions. Any other arithmetic works through its functions.
 */
@SuppressWarnings("ReferenceEquality") // it only chooses a faster way to the same result
final class PrimitiveFold {
  /**
   * How a target's value so far combines with its next message. It must be associative.
   *
   * @param whole for integers and vertices, and for booleans as 0 and 1
   * @param real for {@code double} and {@code float}
   */
  record Arithmetic(LongBinaryOperator whole, DoubleBinaryOperator real) {
    static final Arithmetic MIN = new Arithmetic(Math::min, Math::min);
    static final Arithmetic MAX = new Arithmetic(Math::max, Math::max);
    static final Arithmetic FIRST = new Arithmetic((kept, next) -> kept, (kept, next) -> kept);

    // The compiler refuses these two on reals.
    static final Arithmetic AND = new Arithmetic((kept, next) -> kept & next, Math::min);
    static final Arithmetic OR = new Arithmetic((kept, next) -> kept | next, Math::max);

    /** Unlike the others it starts at zero, which turns a lone -0.0 into 0.0. */
    static final Arithmetic SUM = new Arithmetic(Long::sum, Double::sum);
  }

  private PrimitiveFold() {}

  /** Applies the messages between two positions, and adds their targets to {@code reached}. */
  static void apply(
      Arithmetic how, Object column, ReachedTargets reached, long[] entries, int from, int to) {
    if (column instanceof int[] ints) {
      ints(how, ints, reached, entries, from, to);
    } else if (column instanceof double[] doubles) {
      doubles(how, doubles, reached, entries, from, to);
    } else if (column instanceof long[] longs) {
      longs(how, longs, reached, entries, from, to);
    } else if (column instanceof float[] floats) {
      floats(how, floats, reached, entries, from, to);
    } else {
      flags(how, (boolean[]) column, reached, entries, from, to);
    }
  }

  /** Makes all NaNs one: which of two an operation yields depends on how the JVM runs it. */
  static double canonical(double value) {
    return Double.isNaN(value) ? Double.NaN : value;
  }

  static float canonical(float value) {
    return Float.isNaN(value) ? Float.NaN : value;
  }

  private static void ints(
      Arithmetic how, int[] column, ReachedTargets reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      int target = MessageBatch.target(entries[i]);
      int message = (int) entries[i];
      int seen = reached.mark(target);
      int kept = column[target] & seen;
      int fresh = message & ~seen;
      if (how == Arithmetic.MIN) {
        column[target] = Math.min(kept | fresh, message);
      } else if (how == Arithmetic.MAX) {
        column[target] = Math.max(kept | fresh, message);
      } else if (how == Arithmetic.SUM) {
        column[target] = kept + message;
      } else {
        column[target] = ((int) how.whole.applyAsLong(kept, message) & seen) | fresh;
      }
    }
  }

  private static void longs(
      Arithmetic how, long[] column, ReachedTargets reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i += 2) {
      int target = MessageBatch.target(entries[i]);
      long message = entries[i + 1];
      long seen = reached.mark(target);
      long kept = column[target] & seen;
      long fresh = message & ~seen;
      if (how == Arithmetic.MIN) {
        column[target] = Math.min(kept | fresh, message);
      } else if (how == Arithmetic.MAX) {
        column[target] = Math.max(kept | fresh, message);
      } else if (how == Arithmetic.SUM) {
        column[target] = kept + message;
      } else {
        column[target] = (how.whole.applyAsLong(kept, message) & seen) | fresh;
      }
    }
  }

  private static void floats(
      Arithmetic how, float[] column, ReachedTargets reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      int target = MessageBatch.target(entries[i]);
      int bits = (int) entries[i];
      int seen = reached.mark(target);
      int kept = Float.floatToRawIntBits(column[target]) & seen;
      float message = Float.intBitsToFloat(bits);
      float first = Float.intBitsToFloat(kept | (bits & ~seen));
      if (how == Arithmetic.MIN) {
        column[target] = canonical(Math.min(first, message));
      } else if (how == Arithmetic.MAX) {
        column[target] = canonical(Math.max(first, message));
      } else if (how == Arithmetic.SUM) {
        column[target] = canonical(Float.intBitsToFloat(kept) + message);
      } else {
        column[target] = seen == 0 ? message : (float) how.real.applyAsDouble(first, message);
      }
    }
  }

  private static void doubles(
      Arithmetic how, double[] column, ReachedTargets reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i += 2) {
      int target = MessageBatch.target(entries[i]);
      long bits = entries[i + 1];
      long seen = reached.mark(target);
      long kept = Double.doubleToRawLongBits(column[target]) & seen;
      double message = Double.longBitsToDouble(bits);
      double first = Double.longBitsToDouble(kept | (bits & ~seen));
      if (how == Arithmetic.MIN) {
        column[target] = canonical(Math.min(first, message));
      } else if (how == Arithmetic.MAX) {
        column[target] = canonical(Math.max(first, message));
      } else if (how == Arithmetic.SUM) {
        column[target] = canonical(Double.longBitsToDouble(kept) + message);
      } else {
        column[target] = seen == 0 ? message : how.real.applyAsDouble(first, message);
      }
    }
  }

  private static void flags(
      Arithmetic how, boolean[] column, ReachedTargets reached, long[] entries, int from, int to) {
    // The result for each pair of booleans, by twice the first plus the second.
    boolean[] results = new boolean[4];
    for (int pair = 0; pair < results.length; pair++) {
      results[pair] = how.whole.applyAsLong(pair >> 1, pair & 1) != 0;
    }
    for (int i = from; i < to; i++) {
      int target = MessageBatch.target(entries[i]);
      int message = (int) entries[i] & 1;
      boolean isFirst = reached.mark(target) == 0;
      column[target] = isFirst ? message != 0 : results[(column[target] ? 2 : 0) + message];
    }
  }
}
