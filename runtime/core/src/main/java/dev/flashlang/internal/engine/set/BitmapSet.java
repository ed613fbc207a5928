package dev.flashlang.internal.engine.set;

import dev.flashlang.internal.parallel.ParallelBlocks;
import java.util.Arrays;

/** A dense set, with a bit for each index. It is never empty. */
final class BitmapSet extends IndexSet {
  /** The words that a worker claims to count or combine them, at under a nanosecond each. */
  static final int WORD_BLOCK = 1 << 12;

  /** The words that a worker claims to list their members. */
  private static final int LISTING_BLOCK = 1 << 9;

  private final long[] bits;

  BitmapSet(long[] bits, int size) {
    super(size);
    this.bits = bits;
  }

  /** Returns the number of bits that are 1. */
  static int count(long[] bits) {
    return ParallelBlocks.isWorthSharing(bits.length, WORD_BLOCK)
        ? ParallelBlocks.countsToStarts(countBlocks(bits, WORD_BLOCK))
        : count(bits, 0, bits.length);
  }

  /** Returns the number of bits that are 1 in the words from {@code from} up to {@code to}. */
  static int count(long[] bits, int from, int to) {
    int count = 0;
    for (int word = from; word < to; word++) {
      count += Long.bitCount(bits[word]);
    }
    return count;
  }

  private static int[] countBlocks(long[] bits, int blockSize) {
    int[] counts = new int[ParallelBlocks.count(bits.length, blockSize)];
    ParallelBlocks.forEachUninterruptibly(
        bits.length, blockSize, (from, to) -> counts[from / blockSize] = count(bits, from, to));
    return counts;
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
    return unpackWords(from >>> 6, Math.min(words(to), bits.length), batch, 0);
  }

  @Override
  int[] list() {
    // A member takes about as long as a word.
    int work = Math.max(size(), bits.length);
    if (!ParallelBlocks.isWorthSharing(work, WORD_BLOCK)) {
      return super.list();
    }
    int[] starts = countBlocks(bits, LISTING_BLOCK);
    int[] members = new int[ParallelBlocks.countsToStarts(starts)];
    ParallelBlocks.forEachUninterruptibly(
        bits.length,
        LISTING_BLOCK,
        (from, to) -> unpackWords(from, to, members, starts[from / LISTING_BLOCK]));
    return members;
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

  private int unpackWords(int from, int to, int[] into, int start) {
    int end = start;
    for (int word = from; word < to; word++) {
      end = unpack(bits[word], word << 6, into, end);
    }
    return end;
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
