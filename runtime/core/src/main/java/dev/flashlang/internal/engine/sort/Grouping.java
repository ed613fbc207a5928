package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.parallel.ParallelBlocks;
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
  private int[] lowest = {};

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
    return lowest;
  }

  /** Returns the group of each position, from 0. */
  public int[] groups() {
    return groups;
  }

  private void number() {
    int length = groups.length;
    if (length <= ParallelBlocks.SIZE) {
      insertAll(0, length);
      lowest = new int[findLowest(0, length)];
      numberLowest(0, length, 0);
      numberOthers(0, length);
      return;
    }
    int[] starts = new int[ParallelBlocks.count(length, ParallelBlocks.SIZE)];
    ParallelBlocks.forEach(length, this::insertAll);
    ParallelBlocks.forEach(
        length, (from, to) -> starts[from / ParallelBlocks.SIZE] = findLowest(from, to));
    lowest = new int[ParallelBlocks.countsToStarts(starts)];
    ParallelBlocks.forEach(
        length, (from, to) -> numberLowest(from, to, starts[from / ParallelBlocks.SIZE]));
    ParallelBlocks.forEach(length, this::numberOthers);
  }

  private void insertAll(int from, int to) {
    for (int position = from; position < to; position++) {
      groups[position] = insert(position);
    }
  }

  /**
   * Replaces each slot by 0 at a key's lowest position, and elsewhere by the complement of that
   * position, which is negative. Returns the number of lowest positions.
   */
  private int findLowest(int from, int to) {
    int count = 0;
    for (int position = from; position < to; position++) {
      int first = table.get(groups[position]) - 1;
      groups[position] = first == position ? 0 : ~first;
      count += first == position ? 1 : 0;
    }
    return count;
  }

  private void numberLowest(int from, int to, int firstGroup) {
    int group = firstGroup;
    for (int position = from; position < to; position++) {
      if (groups[position] == 0) {
        lowest[group] = position;
        groups[position] = group++;
      }
    }
  }

  private void numberOthers(int from, int to) {
    for (int position = from; position < to; position++) {
      if (groups[position] < 0) {
        groups[position] = groups[~groups[position]];
      }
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
