package dev.flashlang.spark.internal.task;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A partition's part of a set, as a list or as bits from {@code first} on: whichever is smaller.
 */
record PackedSet(int first, int @Nullable [] list, @Nullable BitSet bits) implements Serializable {
  static PackedSet of(int[] members) {
    if (members.length == 0 || members.length < (members[members.length - 1] - members[0]) / 32) {
      return new PackedSet(0, members, null);
    }
    int first = members[0];
    long[] words = new long[(members[members.length - 1] - first) / 64 + 1];
    for (int member : members) {
      words[(member - first) >>> 6] |= 1L << (member - first);
    }
    return new PackedSet(first, null, BitSet.valueOf(words));
  }

  /** Returns the members, ascending. The caller must not change them. */
  int[] toArray() {
    if (bits == null) {
      return requireNonNull(list);
    }
    int[] members = new int[bits.cardinality()];
    for (int i = 0, bit = -1; i < members.length; i++) {
      bit = bits.nextSetBit(bit + 1);
      members[i] = first + bit;
    }
    return members;
  }
}
