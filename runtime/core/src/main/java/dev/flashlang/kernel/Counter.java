package dev.flashlang.kernel;

import java.util.Arrays;

/** A {@code Tally} as a kernel sees it: dense counts, cleared through a list of those touched. */
public final class Counter {
  /** Sorting one vertex costs about as much as reading this many words of a bitmap. */
  private static final int WORDS_FOR_EACH_SORTED_VERTEX = 32;

  /** Where the workspace has this counter. Those in use come first. */
  int position;

  private long[] bits = {};
  private int[] counts = {};
  private int[] touched = {};
  private int size;

  // Until the first add with an amount, every total equals its count and is not stored.
  private boolean weighted;
  private double[] totals = {};

  Counter() {}

  void reset(int vertexLimit) {
    if (counts.length < vertexLimit) {
      counts = new int[vertexLimit];
      touched = new int[vertexLimit + 1];
    } else if (size > counts.length / 16) {
      Arrays.fill(counts, 0);
    } else {
      for (int i = 0; i < size; i++) {
        counts[touched[i]] = 0;
      }
    }
    size = 0;
    weighted = false;
  }

  /** Implements {@code Tally.add(vertex)}. */
  public int add(int vertex) {
    int before = increment(vertex);
    if (weighted) {
      totals[vertex] = before == 0 ? 1 : totals[vertex] + 1;
    }
    return before;
  }

  /** Implements {@code Tally.add(vertex, amount)}. */
  public double add(int vertex, double amount) {
    if (!weighted) {
      startTotals();
    }
    double before = increment(vertex) == 0 ? 0 : totals[vertex];
    totals[vertex] = before + amount;
    return before;
  }

  /** Implements {@code Tally.count}. */
  public int count(int vertex) {
    return counts[vertex];
  }

  /** Implements {@code Tally.total}. */
  public double total(int vertex) {
    return weighted && counts[vertex] != 0 ? totals[vertex] : counts[vertex];
  }

  /** Implements {@code Tally.vertices}. */
  public int[] vertices() {
    int[] vertices = Arrays.copyOf(touched, size);
    int words = (counts.length >>> 6) + 1;
    if (size < words / WORDS_FOR_EACH_SORTED_VERTEX) {
      Arrays.sort(vertices);
      return vertices;
    }
    if (bits.length < words) {
      bits = new long[words];
    }
    for (int vertex : vertices) {
      bits[vertex >>> 6] |= 1L << vertex;
    }
    for (int word = 0, found = 0; found < size; word++) {
      for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
        vertices[found++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
      bits[word] = 0;
    }
    return vertices;
  }

  private int increment(int vertex) {
    int before = counts[vertex];
    counts[vertex] = Math.incrementExact(before);
    // Whether a vertex is new cannot be predicted, so it is always stored and only sometimes kept.
    touched[size] = vertex;
    size += (before - 1) >>> 31;
    return before;
  }

  private void startTotals() {
    if (totals.length < counts.length) {
      totals = new double[counts.length];
    }
    for (int i = 0; i < size; i++) {
      totals[touched[i]] = counts[touched[i]];
    }
    weighted = true;
  }
}
