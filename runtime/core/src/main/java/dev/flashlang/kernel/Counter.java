package dev.flashlang.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Tally} as a kernel sees it: a count in each slot, cleared through a list of the slots
 * that were touched. In the dense form a vertex is its own slot. Where the {@link ScratchBudget}
 * does not allow that, the slots are a hash table, until a large share of the vertices is in it.
 */
public final class Counter {
  /** Sorting one vertex costs about as much as reading this many words of a bitmap. */
  private static final int WORDS_FOR_EACH_SORTED_VERTEX = 32;

  /** The dense form's count, total and entry in the list, and a bit, rounded up. */
  private static final int DENSE_BYTES_FOR_A_VERTEX = 17;

  private static final int FIRST_SLOTS = 64;

  /** A table gives way to the dense form once that has at most this many times its slots. */
  private static final int DENSE_RATIO = 4;

  /** Where the workspace has this counter. Those in use come first. */
  int position;

  private final ScratchBudget budget;
  private int vertexLimit;

  /** The vertex in each slot whose count is not 0, or {@code null} in the dense form. */
  private int @Nullable [] keys;

  private long[] bits = {};
  private int[] counts = {};
  private int[] touched = {};
  private int size;

  // Until the first add with an amount, every total equals its count and is not stored.
  private boolean weighted;
  private double[] totals = {};

  Counter(ScratchBudget budget) {
    this.budget = budget;
  }

  void reset(int limit) {
    if (vertexLimit < limit) {
      long moreBytes = (long) DENSE_BYTES_FOR_A_VERTEX * (limit - vertexLimit);
      vertexLimit = limit;
      allocate(keys == null && budget.spend(moreBytes) ? limit : FIRST_SLOTS);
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
    int slot = keys == null ? vertex : claim(vertex);
    int before = increment(slot);
    if (weighted) {
      totals[slot] = before == 0 ? 1 : totals[slot] + 1;
    }
    return before;
  }

  /** Implements {@code Tally.add(vertex, amount)}. */
  public double add(int vertex, double amount) {
    if (!weighted) {
      startTotals();
    }
    int slot = keys == null ? vertex : claim(vertex);
    double before = increment(slot) == 0 ? 0 : totals[slot];
    totals[slot] = before + amount;
    return before;
  }

  /** Implements {@code Tally.count}. */
  public int count(int vertex) {
    return counts[find(vertex)];
  }

  /** Implements {@code Tally.total}. */
  public double total(int vertex) {
    int slot = find(vertex);
    return weighted && counts[slot] != 0 ? totals[slot] : counts[slot];
  }

  /** Implements {@code Tally.vertices}. */
  public int[] vertices() {
    int[] vertices = Arrays.copyOf(touched, size);
    if (keys != null) {
      for (int i = 0; i < size; i++) {
        vertices[i] = keys[vertices[i]];
      }
    }
    int words = (vertexLimit >>> 6) + 1;
    // A table has no budget for a bitmap, so it gets one only for a vertex in each word.
    if (size < (keys == null ? words / WORDS_FOR_EACH_SORTED_VERTEX : words)) {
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

  private int increment(int slot) {
    int before = counts[slot];
    counts[slot] = Math.incrementExact(before);
    // Whether a vertex is new cannot be predicted, so it is always stored and only sometimes kept.
    touched[size] = slot;
    size += (before - 1) >>> 31;
    return before;
  }

  /** Returns the slot that holds a vertex, or else the free one that would. */
  private int find(int vertex) {
    int[] table = keys;
    if (table == null) {
      return vertex;
    }
    int mask = table.length - 1;
    int slot = (vertex * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (counts[slot] != 0 && table[slot] != vertex) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Returns the slot for a vertex that is about to be counted. A table stays half empty. */
  private int claim(int vertex) {
    if (keys != null && size == keys.length / 2) {
      grow(keys);
    }
    int slot = find(vertex);
    if (keys != null) {
      keys[slot] = vertex;
    }
    return slot;
  }

  private void grow(int[] oldKeys) {
    int[] oldCounts = counts;
    int[] oldSlots = touched;
    double[] oldTotals = totals;
    int entries = size;
    allocate(2 * oldKeys.length);
    if (weighted) {
      totals = new double[counts.length];
    }
    for (size = 0; size < entries; size++) {
      int old = oldSlots[size];
      int slot = claim(oldKeys[old]);
      touched[size] = slot;
      counts[slot] = oldCounts[old];
      if (weighted) {
        totals[slot] = oldTotals[old];
      }
    }
  }

  /** Makes an empty table of {@code slots}, a power of two, or the dense form if that is near. */
  private void allocate(int slots) {
    boolean dense = slots >= vertexLimit / DENSE_RATIO;
    keys = dense ? null : new int[slots];
    counts = new int[dense ? vertexLimit : slots];
    touched = new int[(dense ? vertexLimit : slots / 2) + 1];
    totals = new double[0];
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
