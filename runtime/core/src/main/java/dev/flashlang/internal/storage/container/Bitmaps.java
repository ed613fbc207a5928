package dev.flashlang.internal.storage.container;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Bitmaps in {@code long} arrays. */
public final class Bitmaps {
  private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

  private Bitmaps() {}

  /** Returns an empty bitmap that has a bit for each number up to {@code max}. */
  public static long[] upTo(int max) {
    return new long[(Math.max(0, max) >>> 6) + 1];
  }

  /** Returns a bit, which is clear past the end. */
  public static boolean get(long[] bits, int index) {
    return index >>> 6 < bits.length && (bits[index >>> 6] & (1L << index)) != 0;
  }

  /** Sets a bit while other threads may be setting others. */
  public static void setShared(long[] bits, int index) {
    if ((bits[index >>> 6] & (1L << index)) == 0) {
      addShared(bits, index >>> 6, 1L << index);
    }
  }

  /** Sets some bits of a word while other threads may be setting others. */
  public static void addShared(long[] bits, int word, long mask) {
    long unused = (long) WORDS.getAndBitwiseOr(bits, word, mask);
  }
}
