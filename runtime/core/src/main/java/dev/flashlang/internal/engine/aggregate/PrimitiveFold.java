package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.kernel.Aggregate;

/**
 * Folds primitive messages into a column. A target's first message replaces its value, and each
 * later one combines with it. Whether a message is the first is as good as random, so the loops
 * decide it with a mask and no branch.
 */
public final class PrimitiveFold {
  private PrimitiveFold() {}

  /** Applies the messages between two positions, and adds their targets to {@code reached}. */
  public static void apply(
      Aggregate aggregate, Object column, Reached reached, long[] entries, int from, int to) {
    if (column instanceof int[] ints) {
      ints(aggregate, ints, reached, entries, from, to);
    } else if (column instanceof double[] doubles) {
      doubles(aggregate, doubles, reached, entries, from, to);
    } else if (column instanceof long[] longs) {
      longs(aggregate, longs, reached, entries, from, to);
    } else if (column instanceof float[] floats) {
      floats(aggregate, floats, reached, entries, from, to);
    } else {
      flags(aggregate, (boolean[]) column, reached, entries, from, to);
    }
  }

  /** Makes all NaNs one: which of two an operation yields depends on how the JVM runs it. */
  public static double canonical(double value) {
    return Double.isNaN(value) ? Double.NaN : value;
  }

  static float canonical(float value) {
    return Float.isNaN(value) ? Float.NaN : value;
  }

  private static void ints(
      Aggregate aggregate, int[] column, Reached reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      int target = (int) (entries[i] >>> 32);
      int message = (int) entries[i];
      int seen = reached.mark(target);
      int kept = column[target] & seen;
      int first = kept | (message & ~seen);
      if (aggregate == Aggregate.MIN) {
        column[target] = Math.min(first, message);
      } else if (aggregate == Aggregate.MAX) {
        column[target] = Math.max(first, message);
      } else {
        column[target] = aggregate == Aggregate.SUM ? kept + message : first;
      }
    }
  }

  private static void longs(
      Aggregate aggregate, long[] column, Reached reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i += 2) {
      int target = (int) (entries[i] >>> 32);
      long message = entries[i + 1];
      long seen = reached.mark(target);
      long kept = column[target] & seen;
      long first = kept | (message & ~seen);
      if (aggregate == Aggregate.MIN) {
        column[target] = Math.min(first, message);
      } else if (aggregate == Aggregate.MAX) {
        column[target] = Math.max(first, message);
      } else {
        column[target] = aggregate == Aggregate.SUM ? kept + message : first;
      }
    }
  }

  private static void floats(
      Aggregate aggregate, float[] column, Reached reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      int target = (int) (entries[i] >>> 32);
      int bits = (int) entries[i];
      int seen = reached.mark(target);
      int kept = Float.floatToRawIntBits(column[target]) & seen;
      float message = Float.intBitsToFloat(bits);
      float first = Float.intBitsToFloat(kept | (bits & ~seen));
      if (aggregate == Aggregate.MIN) {
        column[target] = canonical(Math.min(first, message));
      } else if (aggregate == Aggregate.MAX) {
        column[target] = canonical(Math.max(first, message));
      } else {
        column[target] =
            aggregate == Aggregate.SUM ? canonical(Float.intBitsToFloat(kept) + message) : first;
      }
    }
  }

  private static void doubles(
      Aggregate aggregate, double[] column, Reached reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i += 2) {
      int target = (int) (entries[i] >>> 32);
      long bits = entries[i + 1];
      long seen = reached.mark(target);
      long kept = Double.doubleToRawLongBits(column[target]) & seen;
      double message = Double.longBitsToDouble(bits);
      double first = Double.longBitsToDouble(kept | (bits & ~seen));
      if (aggregate == Aggregate.MIN) {
        column[target] = canonical(Math.min(first, message));
      } else if (aggregate == Aggregate.MAX) {
        column[target] = canonical(Math.max(first, message));
      } else {
        column[target] =
            aggregate == Aggregate.SUM ? canonical(Double.longBitsToDouble(kept) + message) : first;
      }
    }
  }

  private static void flags(
      Aggregate aggregate, boolean[] column, Reached reached, long[] entries, int from, int to) {
    boolean falseWins = aggregate == Aggregate.AND || aggregate == Aggregate.MIN;
    boolean trueWins = aggregate == Aggregate.OR || aggregate == Aggregate.MAX;
    for (int i = from; i < to; i++) {
      int target = (int) (entries[i] >>> 32);
      boolean message = (int) entries[i] != 0;
      if (reached.mark(target) == 0 || (message ? trueWins : falseWins)) {
        column[target] = message;
      }
    }
  }
}
