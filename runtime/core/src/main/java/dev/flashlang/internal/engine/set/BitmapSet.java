package dev.flashlang.internal.engine.set;

import java.util.Arrays;

/** A dense set, with a bit for each index. It is never empty. */
final class BitmapSet extends IndexSet {
  private final long[] bits;

  BitmapSet(long[] bits, int size) {
    super(size);
    this.bits = bits;
  }

  @Override
  public boolean contains(int index) {
    int word = index >>> 6;
    return word < bits.length && (bits[word] & 1L << index) != 0;
  }

  @Override
  public int first() {
    int word = 0;
    while (bits[word] == 0) {
      word++;
    }
    return (word << 6) + Long.numberOfTrailingZeros(bits[word]);
  }

  @Override
  public int last() {
    int word = bits.length - 1;
    while (bits[word] == 0) {
      word--;
    }
    return (word << 6) + 63 - Long.numberOfLeadingZeros(bits[word]);
  }

  @Override
  public int copySpan(int from, int to, int[] batch) {
    int count = 0;
    int end = Math.min(words(to), bits.length);
    for (int word = from >>> 6; word < end; word++) {
      count = unpack(bits[word], word << 6, batch, count);
    }
    return count;
  }

  @Override
  public long[] toBits(int limit) {
    return bits.length >= words(limit) ? bits : Arrays.copyOf(bits, words(limit));
  }

  @Override
  int[] lowest(int count) {
    return Arrays.copyOf(collect(count, 1), count);
  }

  @Override
  int[] sample(int count) {
    return collect(count, size() / count);
  }

  /** Returns the members of every {@code stride}th word, until there are {@code wanted}. */
  private int[] collect(int wanted, int stride) {
    int[] members = new int[wanted + 64];
    int count = 0;
    for (int word = first() >>> 6; word < bits.length && count < wanted; word += stride) {
      count = unpack(bits[word], word << 6, members, count);
    }
    return Arrays.copyOf(members, count);
  }

  private static int unpack(long word, int base, int[] into, int from) {
    int to = from + Long.bitCount(word);
    long rest = word;
    for (int i = from; i < to; i++) {
      into[i] = base + Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    return to;
  }
}
