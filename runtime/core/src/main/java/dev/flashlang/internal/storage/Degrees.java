package dev.flashlang.internal.storage;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** What a scheduler needs to know about the degrees of one {@link Csr}. */
public final class Degrees {
  /** A vertex with more entries than this is a hub. */
  public static final int HUB = 1 << 14;

  private static final int BLOCK = 1 << 12;

  private final int greatest;
  private final int[] hubs;

  private Degrees(int greatest, int[] hubs) {
    this.greatest = greatest;
    this.hubs = hubs;
  }

  /** Reads the offsets of all segments, in parallel. */
  static Degrees of(List<Segment> segments) {
    var greatest = new AtomicInteger();
    var hubs = new ConcurrentLinkedQueue<Integer>();
    for (Segment segment : segments) {
      int[] offsets = segment.offsets();
      int rows = offsets.length - 1;
      Pool.forEach(
          (rows + BLOCK - 1) / BLOCK,
          block -> {
            int from = block * BLOCK;
            int to = (int) Math.min(rows, (long) from + BLOCK);
            int most = greatestOf(offsets, from, to);
            int known = greatest.get();
            while (most > known && !greatest.compareAndSet(known, most)) {
              known = greatest.get();
            }
            for (int row = from; most > HUB && row < to; row++) {
              if (offsets[row + 1] - offsets[row] > HUB) {
                hubs.add(segment.first() + row);
              }
            }
          });
    }
    int[] ascending = new int[hubs.size()];
    for (int i = 0; i < ascending.length; i++) {
      ascending[i] = hubs.remove();
    }
    Arrays.sort(ascending);
    return new Degrees(greatest.get(), ascending);
  }

  public int greatest() {
    return greatest;
  }

  /** Returns the hubs in ascending order. Nobody may change the array. */
  public int[] hubs() {
    return hubs;
  }

  private static int greatestOf(int[] offsets, int from, int to) {
    int most = 0;
    for (int row = from; row < to; row++) {
      most = Math.max(most, offsets[row + 1] - offsets[row]);
    }
    return most;
  }
}
