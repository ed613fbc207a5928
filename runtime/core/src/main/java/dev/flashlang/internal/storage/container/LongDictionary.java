package dev.flashlang.internal.storage.container;

import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Gives each distinct {@code long} a small number, from any thread. The numbers are nearly dense,
 * and vary from run to run.
 */
public final class LongDictionary {
  private static final int STRIPE_BITS = 6;
  private static final int STRIPES = 1 << STRIPE_BITS;
  private static final int MAX_CODES = 1 << 30;

  private final Stripe[] stripes = new Stripe[STRIPES];

  /** Unpredictable, so that no file can make all its ids collide. */
  private final long salt = ThreadLocalRandom.current().nextLong();

  public LongDictionary() {
    Arrays.setAll(stripes, i -> new Stripe());
  }

  public int intern(long value) {
    long hash = hash(value);
    int stripe = (int) (hash >>> -STRIPE_BITS);
    return (stripes[stripe].intern(value, (int) hash) << STRIPE_BITS) | stripe;
  }

  public boolean contains(long value) {
    long hash = hash(value);
    return stripes[(int) (hash >>> -STRIPE_BITS)].contains(value, (int) hash);
  }

  public int size() {
    return Arrays.stream(stripes).mapToInt(Stripe::size).sum();
  }

  /** Returns the values, ascending. */
  public long[] sortedValues() {
    long[] all = new long[size()];
    int next = 0;
    for (Stripe stripe : stripes) {
      System.arraycopy(stripe.values, 0, all, next, stripe.size);
      next += stripe.size;
    }
    Arrays.sort(all);
    return all;
  }

  /** Returns the position in {@link #sortedValues} of the value with each number. */
  public int[] positions(long[] sorted) {
    int most = Arrays.stream(stripes).mapToInt(Stripe::size).max().orElse(0);
    int[] positions = new int[most << STRIPE_BITS];
    for (int i = 0; i < sorted.length; i++) {
      positions[intern(sorted[i])] = i;
    }
    return positions;
  }

  private long hash(long value) {
    long mixed = (value ^ salt) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
    return mixed ^ (mixed >>> 32);
  }

  /** An open hash table whose slots hold a position in the values, plus one. */
  private final class Stripe {
    private int[] slots = new int[4];
    private long[] values = new long[2];
    private int size;

    synchronized int intern(long value, int hash) {
      int slot = find(value, hash);
      if (slots[slot] != 0) {
        return slots[slot] - 1;
      }
      if (size == values.length) {
        grow();
        slot = find(value, hash);
      }
      values[size] = value;
      slots[slot] = ++size;
      return size - 1;
    }

    synchronized boolean contains(long value, int hash) {
      return slots[find(value, hash)] != 0;
    }

    synchronized int size() {
      return size;
    }

    private int find(long value, int hash) {
      int mask = slots.length - 1;
      int slot = hash & mask;
      while (slots[slot] != 0 && values[slots[slot] - 1] != value) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    private void grow() {
      if (size == MAX_CODES / STRIPES) {
        throw GraphTooLargeException.pastLimit("vertices with scattered ids", MAX_CODES);
      }
      values = Arrays.copyOf(values, 2 * size);
      slots = new int[4 * size];
      for (int i = 0; i < size; i++) {
        slots[find(values[i], (int) hash(values[i]))] = i + 1;
      }
    }
  }
}
