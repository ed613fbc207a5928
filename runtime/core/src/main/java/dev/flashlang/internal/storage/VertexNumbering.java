package dev.flashlang.internal.storage;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.container.Bitmaps;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Puts the collected vertices in order, and maps each code to its vertex index. */
final class VertexNumbering {
  /**
   * A bitmap of ids is used while it takes no more than about three bytes for each <i>mention</i>,
   * which is one end of an edge or of a declared vertex.
   */
  private static final int BITS_FOR_A_MENTION = 16;

  private static final int FREE_BITS = 1 << 16;

  private final VertexCodes codes;
  private final boolean dense;
  private final long[] present;
  private final int[] ranks;
  private final int denseCount;
  private final int negativeCount;
  private final int[] scatteredPositions;
  private final VertexIds ids;

  /** For a graph with text keys: the index of each integer id in order, then of each key. */
  private final int[] keyOrder;

  private final int integerCount;

  /**
   * Numbers the vertices that some batches mention, and replaces the codes in them with indexes.
   *
   * @param maxCode the greatest code
   */
  VertexNumbering(VertexCodes codes, List<EdgeBatch> batches, int maxCode) {
    this.codes = codes;
    long mentions = 2 * batches.stream().mapToLong(EdgeBatch::size).sum();
    dense = maxCode <= FREE_BITS + BITS_FOR_A_MENTION * mentions;
    present = Bitmaps.upTo(dense ? maxCode : 0);
    if (dense) {
      Pool.forEach(batches.size(), i -> mark(batches.get(i)));
    } else {
      replace(batches, code -> code < 0 ? code : codes.scattered(code));
    }
    ranks = new int[present.length];
    long count = 0;
    for (int word = 0; word < present.length; word++) {
      ranks[word] = (int) count;
      count += Long.bitCount(present[word]);
    }
    long[] scattered = codes.ids.sortedValues();
    List<String> keys = codes.keys.strings();
    if (count + scattered.length + keys.size() > SegmentSize.MAX_ARRAY) {
      throw GraphTooLargeException.pastLimit("vertices", SegmentSize.MAX_ARRAY);
    }
    denseCount = (int) count;
    integerCount = denseCount + scattered.length;
    negativeCount = (int) Arrays.stream(scattered).filter(id -> id < 0).count();
    scatteredPositions = codes.ids.positions(scattered);
    boolean identity = scattered.length == 0 && keys.isEmpty() && denseCount == maxCode + 1L;
    VertexIds integers = identity ? VertexIds.range(0, denseCount) : integers(scattered);
    if (keys.isEmpty()) {
      keyOrder = new int[0];
      ids = integers;
    } else {
      String[] spelled = new String[integerCount + keys.size()];
      Arrays.setAll(spelled, i -> i < integerCount ? integers.key(i) : keys.get(i - integerCount));
      String[] sorted = spelled.clone();
      Arrays.sort(sorted);
      keyOrder = new int[sorted.length];
      for (int v = 0; v < sorted.length; v++) {
        int number = codes.keys.find(sorted[v]);
        keyOrder[number >= 0 ? integerCount + number : integers.indexOf(sorted[v])] = v;
      }
      ids = VertexIds.ofKeys(sorted, VertexIds.range(0, sorted.length));
    }
    if (!identity) {
      Pool.forEach(batches.size(), i -> renumber(batches.get(i)));
    }
  }

  VertexIds ids() {
    return ids;
  }

  /** Returns the index of the vertex with a code. */
  int indexOf(int code) {
    int rank;
    if (code >= 0 && dense) {
      long lower = present[code >>> 6] & ((1L << code) - 1);
      rank = negativeCount + ranks[code >>> 6] + Long.bitCount(lower);
    } else if (code < 0 && VertexCodes.isKey(code)) {
      rank = integerCount + VertexCodes.number(code);
    } else {
      int position =
          scatteredPositions[VertexCodes.number(code < 0 ? code : codes.scattered(code))];
      rank = position < negativeCount ? position : position + denseCount;
    }
    return keyOrder.length == 0 ? rank : keyOrder[rank];
  }

  private void mark(EdgeBatch batch) {
    for (int[] ends : List.of(batch.sources, batch.targets)) {
      for (int code : ends) {
        if (code >= 0) {
          Bitmaps.setShared(present, code);
        }
      }
    }
  }

  private void renumber(EdgeBatch batch) {
    for (int[] ends : List.of(batch.sources, batch.targets)) {
      for (int i = 0; i < ends.length; i++) {
        ends[i] = indexOf(ends[i]);
      }
    }
  }

  private static void replace(List<EdgeBatch> batches, IntUnaryOperator change) {
    Pool.forEach(
        batches.size(),
        number -> {
          EdgeBatch batch = batches.get(number);
          for (int[] ends : List.of(batch.sources, batch.targets)) {
            Arrays.setAll(ends, i -> change.applyAsInt(ends[i]));
          }
        });
  }

  /** Returns the ids of the bitmap, between the negative and the large ones of the dictionary. */
  private VertexIds integers(long[] scattered) {
    long[] all = new long[integerCount];
    System.arraycopy(scattered, 0, all, 0, negativeCount);
    int next = negativeCount;
    for (int word = 0; word < present.length; word++) {
      for (long rest = present[word]; rest != 0; rest &= rest - 1) {
        all[next++] = (long) word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    System.arraycopy(scattered, negativeCount, all, next, scattered.length - negativeCount);
    return VertexIds.of(all);
  }
}
