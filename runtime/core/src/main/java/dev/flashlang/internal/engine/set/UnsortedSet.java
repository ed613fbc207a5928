package dev.flashlang.internal.engine.set;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set whose members are listed in any order. It sorts them only when something asks for order.
 */
public final class UnsortedSet extends IndexSet {
  /** Sorting a member costs about as much as this many words of a bitmap. */
  private static final int WORDS_FOR_EACH_MEMBER = 16;

  private final int[] members;
  private final int limit;
  private volatile @Nullable IndexSet sorted;

  private UnsortedSet(int[] members, int limit) {
    super(members.length);
    this.members = members;
    this.limit = limit;
  }

  /** Returns the set of distinct {@code members}, which are below {@code limit}. */
  public static IndexSet of(int[] members, int limit) {
    return members.length <= 1 ? new ListSet(members) : new UnsortedSet(members, limit);
  }

  /** Returns the members as they were given. */
  public int[] unsorted() {
    return members;
  }

  @Override
  public boolean contains(int index) {
    return sorted().contains(index);
  }

  @Override
  public int first() {
    return sorted().first();
  }

  @Override
  public int last() {
    return sorted().last();
  }

  @Override
  public int copySpan(int from, int to, int[] batch) {
    return sorted().copySpan(from, to, batch);
  }

  @Override
  public int[] toArray() {
    return sorted().toArray();
  }

  @Override
  public long[] toBits(int wanted) {
    IndexSet known = sorted;
    return known == null ? bits(wanted) : known.toBits(wanted);
  }

  @Override
  int[] sample(int count) {
    return new ListSet(members).sample(count);
  }

  /** Returns the same set in a form that is in order. */
  public IndexSet sorted() {
    IndexSet known = sorted;
    if (known == null) {
      if (members.length > words(limit) / WORDS_FOR_EACH_MEMBER) {
        known = IndexSets.ofBits(bits(limit));
      } else {
        int[] ascending = members.clone();
        Arrays.sort(ascending);
        known = new ListSet(ascending);
      }
      sorted = known;
    }
    return known;
  }

  private long[] bits(int wanted) {
    long[] bits = new long[words(wanted)];
    for (int member : members) {
      bits[member >>> 6] |= 1L << member;
    }
    return bits;
  }
}
