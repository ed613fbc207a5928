package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Numbers the distinct keys by their lowest position. The workers share one open-addressed table,
 * in which each key's slot ends up holding its lowest position, whatever the order of arrival.
 */
public final class Grouping {
  private static final int MAX_SLOTS = Integer.MAX_VALUE - 8;

  private final Values keys;
  private final AtomicIntegerArray table;
  private final int[] groups;
  private int count;

  private Grouping(Values keys, int length) {
    this.keys = keys;
    table = new AtomicIntegerArray((int) Math.min(MAX_SLOTS, 2L * length));
    groups = new int[length];
  }

  /** Groups the first {@code length} keys. A {@code null} key is a key like any other. */
  public static Grouping of(Values keys, int length) {
    var grouping = new Grouping(keys, length);
    grouping.number();
    return grouping;
  }

  /** Returns the lowest position of each group. */
  public int[] lowest() {
    int[] lowest = new int[count];
    for (int position = groups.length - 1; position >= 0; position--) {
      lowest[groups[position]] = position;
    }
    return lowest;
  }

  /** Returns the group of each position, from 0. */
  public int[] groups() {
    return groups;
  }

  private void number() {
    ParallelBlocks.forEach(
        groups.length,
        (from, to) -> {
          for (int position = from; position < to; position++) {
            groups[position] = insert(position);
          }
        });
    ParallelBlocks.forEach(
        groups.length,
        (from, to) -> {
          for (int position = from; position < to; position++) {
            groups[position] = table.get(groups[position]) - 1;
          }
        });
    for (int position = 0; position < groups.length; position++) {
      int lowest = groups[position];
      groups[position] = lowest == position ? count++ : groups[lowest];
    }
  }

  /** Returns the slot of a position's key. A slot holds a position plus one, or 0 while free. */
  private int insert(int position) {
    long fraction = (hash(position) * 0x9E3779B97F4A7C15L) >>> 32;
    int slot = (int) ((fraction * table.length()) >>> 32);
    while (true) {
      int held = table.get(slot);
      if (held != 0 && !isSame(held - 1, position)) {
        slot = slot + 1 == table.length() ? 0 : slot + 1;
      } else if ((held != 0 && held <= position) || table.compareAndSet(slot, held, position + 1)) {
        return slot;
      }
    }
  }

  private long hash(int position) {
    if (keys.isPrimitive()) {
      long rank = keys.rank(position);
      return rank ^ (rank >>> 32);
    }
    Object key = keys.get(position);
    return keys.type() == ValueType.VERTICES ? Arrays.hashCode((int[]) key) : Objects.hashCode(key);
  }

  private boolean isSame(int left, int right) {
    if (keys.isPrimitive()) {
      return keys.rank(left) == keys.rank(right);
    }
    return keys.type() == ValueType.VERTICES
        ? Arrays.equals((int[]) keys.get(left), (int[]) keys.get(right))
        : Objects.equals(keys.get(left), keys.get(right));
  }
}
