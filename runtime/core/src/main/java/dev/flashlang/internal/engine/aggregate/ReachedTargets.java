package dev.flashlang.internal.engine.aggregate;

import org.jspecify.annotations.Nullable;

/**
 * The targets that have messages, as a bitmap with a summary bit for each word, so that a few
 * targets are found and cleared without a scan. Threads may work at once on ranges that start and
 * end at multiples of {@code 1 << BLOCK_BITS}.
 */
public final class ReachedTargets {
  /** The log of how many targets one word of the summary covers. */
  public static final int BLOCK_BITS = 12;

  private final long[] bits;
  private final long[] summary;

  /** Makes an empty set for the targets below {@code limit}. */
  public ReachedTargets(int limit) {
    summary = new long[(limit >>> BLOCK_BITS) + 1];
    bits = new long[summary.length << 6];
  }

  /** Returns whether there is room for the targets below {@code limit}. */
  public boolean covers(int limit) {
    return limit >>> BLOCK_BITS < summary.length;
  }

  /** Adds {@code target}. Returns -1 if it was there before, and else 0. */
  int mark(int target) {
    int word = target >>> 6;
    long before = bits[word];
    if (before == 0) {
      summary[word >>> 6] |= 1L << word;
    }
    bits[word] = before | 1L << target;
    return -((int) (before >>> target) & 1);
  }

  /** Removes {@code target}. The summary may then name a word that is empty. */
  void unmark(int target) {
    bits[target >>> 6] &= ~(1L << target);
  }

  /** Adds the target of each narrow message. */
  void markAll(long[] entries, int from, int to) {
    for (int i = from; i < to; i++) {
      mark((int) (entries[i] >>> 32));
    }
  }

  /** Returns the targets in the blocks from {@code from} up to {@code to}, ascending. */
  public int[] list(int from, int to) {
    int[] targets = new int[count(from, to)];
    copy(from, to, targets, 0);
    return targets;
  }

  /** Returns the number of targets in some blocks. */
  public int count(int from, int to) {
    int end = Math.min(to, summary.length);
    int count = 0;
    for (int block = from; block < end; block++) {
      for (long words = summary[block]; words != 0; words &= words - 1) {
        count += Long.bitCount(bits[(block << 6) + Long.numberOfTrailingZeros(words)]);
      }
    }
    return count;
  }

  /** Writes the targets of some blocks from {@code position} on, and returns where they end. */
  public int copy(int from, int to, int[] into, int position) {
    int end = Math.min(to, summary.length);
    int next = position;
    for (int block = from; block < end; block++) {
      for (long words = summary[block]; words != 0; words &= words - 1) {
        next = unpack((block << 6) + Long.numberOfTrailingZeros(words), into, next);
      }
    }
    return next;
  }

  /**
   * Moves the lowest targets of some blocks to {@code batch}, whole words at a time, and returns
   * their number. It is 0 only when none is left.
   */
  public int take(int from, int to, int[] batch) {
    int end = Math.min(to, summary.length);
    int count = 0;
    for (int block = from; block < end; block++) {
      for (long words = summary[block]; words != 0; words &= words - 1) {
        if (count + 64 > batch.length) {
          summary[block] = words;
          return count;
        }
        int word = (block << 6) + Long.numberOfTrailingZeros(words);
        count = unpack(word, batch, count);
        bits[word] = 0;
      }
      summary[block] = 0;
    }
    return count;
  }

  /** Removes the targets of some blocks, and adds them to {@code into} if there is one. */
  public void clear(int from, int to, @Nullable ReachedTargets into) {
    int end = Math.min(to, summary.length);
    for (int block = from; block < end; block++) {
      for (long words = summary[block]; words != 0; words &= words - 1) {
        int word = (block << 6) + Long.numberOfTrailingZeros(words);
        if (into != null) {
          into.bits[word] |= bits[word];
          into.summary[block] |= 1L << word;
        }
        bits[word] = 0;
      }
      summary[block] = 0;
    }
  }

  private int unpack(int word, int[] into, int from) {
    int to = from;
    for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
      into[to++] = (word << 6) + Long.numberOfTrailingZeros(rest);
    }
    return to;
  }
}
