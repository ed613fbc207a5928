package dev.flashlang.internal.engine.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of indexes: a range, a sorted list while it is sparse, or else a bitmap. Arrays
 * that go in or come out are shared, and nobody may change them.
 */
public abstract class IndexSet {
  private static final int WHOLE_SAMPLE = 64;
  private static final int MAX_SAMPLE = 512;

  private final int size;
  private volatile int @Nullable [] listed;

  IndexSet(int size) {
    this.size = size;
  }

  /** Returns the most members of a set below {@code limit} that is kept as a list. */
  public static int sparseSize(int limit) {
    return Math.max(32, limit >>> 6);
  }

  /** Returns the length of a bitmap for the indexes below {@code limit}. */
  public static int words(int limit) {
    return (limit + 63) >>> 6;
  }

  public final int size() {
    return size;
  }

  /** Returns whether the members are consecutive, as far as the form shows it. */
  public boolean isRange() {
    return false;
  }

  /** Returns whether {@code index}, which may be any number, is a member. */
  public abstract boolean contains(int index);

  /** Returns the lowest member of a set that is not empty. */
  public abstract int first();

  /** Returns the highest member of a set that is not empty. */
  public abstract int last();

  /**
   * Copies the members in a span to the front of {@code batch}, and returns their number. Both ends
   * of the span are multiples of 64, unless it ends at {@code Integer.MAX_VALUE}.
   */
  public abstract int copySpan(int from, int to, int[] batch);

  /** Returns the members in ascending order. */
  public int[] toArray() {
    int[] members = listed;
    if (members == null) {
      members = list();
      listed = members;
    }
    return members;
  }

  /** Makes the array that {@link #toArray} keeps. */
  int[] list() {
    int[] members = new int[size];
    copySpan(0, Integer.MAX_VALUE, members);
    return members;
  }

  /** Returns a bitmap that covers at least {@code limit}, which is above every member. */
  public abstract long[] toBits(int limit);

  /** Returns the lowest {@code count} members, which are fewer than all. */
  int[] lowest(int count) {
    return Arrays.copyOf(toArray(), count);
  }

  /** Returns evenly spread members: all of a small set, and about one in 32 of a larger one. */
  public final int[] sample() {
    return size <= WHOLE_SAMPLE ? toArray() : sample(Math.min(MAX_SAMPLE, 32 + size / 32));
  }

  abstract int[] sample(int count);
}
