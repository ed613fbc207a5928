package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Slices;
import java.util.Arrays;

/** The aggregates that need all of a target's primitive messages at once: mode, set and list. */
final class PrimitiveSummary {
  /** The message that stands for an {@code open} of a set or list of vertices. */
  static final int NO_ELEMENT = -1;

  private PrimitiveSummary() {}

  static void storeList(Object column, int target, long[] messages, int from, int to) {
    ((int[][]) column)[target] = vertices(messages, from, to);
  }

  static void storeSet(Object column, int target, long[] messages, int from, int to) {
    int[] vertices = vertices(messages, from, to);
    ((int[][]) column)[target] = Slices.distinct(vertices, 0, vertices.length);
  }

  static void storeMode(Object column, int target, long[] messages, int from, int to) {
    if (column instanceof int[] ints) {
      ints[target] = (int) mode(messages, from, to);
    } else if (column instanceof long[] longs) {
      longs[target] = mode(messages, from, to);
    } else if (column instanceof boolean[] flags) {
      flags[target] = mode(messages, from, to) != 0;
    } else if (column instanceof double[] doubles) {
      doubles[target] = realMode(messages, from, to);
    } else {
      for (int i = from; i < to; i++) {
        messages[i] = Double.doubleToRawLongBits(Float.intBitsToFloat((int) messages[i]));
      }
      ((float[]) column)[target] = (float) realMode(messages, from, to);
    }
  }

  private static int[] vertices(long[] messages, int from, int to) {
    int[] vertices = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      if (messages[i] != NO_ELEMENT) {
        vertices[count++] = (int) messages[i];
      }
    }
    if (count == 0) {
      return ArrayOps.NO_VERTICES;
    }
    Arrays.sort(vertices, 0, count);
    return count == vertices.length ? vertices : Arrays.copyOf(vertices, count);
  }

  private static double realMode(long[] messages, int from, int to) {
    for (int i = from; i < to; i++) {
      messages[i] = flipNegative(Double.doubleToLongBits(Double.longBitsToDouble(messages[i])));
    }
    return Double.longBitsToDouble(flipNegative(mode(messages, from, to)));
  }

  /** Maps the bits of a double to a number that sorts as it does, and back. */
  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  private static long mode(long[] messages, int from, int to) {
    Arrays.sort(messages, from, to);
    long mode = messages[from];
    int most = 0;
    int run = 0;
    for (int i = from; i < to; i++) {
      run = i > from && messages[i] == messages[i - 1] ? run + 1 : 1;
      if (run > most) {
        most = run;
        mode = messages[i];
      }
    }
    return mode;
  }
}
