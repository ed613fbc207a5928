package dev.flashlang.kernel;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Intersects sorted slices. When one side comes again in the next call, it is marked once in a
 * bitmap and the other sides probe it, which has none of a merge's unpredictable branches. Slices
 * never change, so an array and a range identify their contents.
 *
 * <p>Where the {@link ScratchBudget} does not allow a bit for each vertex, the bitmap is folded to
 * about a word for each marked vertex. A bit then stands for many vertices, so a hit is looked up.
 */
final class Intersections {
  /** From this ratio of lengths on, searching the long side beats walking it. */
  private static final int LOPSIDED = 48;

  /** The least length of a folded bitmap, at which it still fits the fastest cache. */
  private static final int FEWEST_FOLDED_WORDS = 1 << 10;

  private final Frame frame;
  private final ScratchBudget budget;
  private final Range marked = new Range();
  private final Range lastLeft = new Range();
  private final Range lastRight = new Range();
  private long[] bits = {};
  private boolean folded;

  Intersections(Frame frame, ScratchBudget budget) {
    this.frame = frame;
    this.budget = budget;
  }

  /** Returns whether both lengths are from 1 to 4, as nearly all are in a road network. */
  static boolean areTiny(int aLength, int bLength) {
    return ((aLength - 1) | (bLength - 1)) >>> 2 == 0;
  }

  /**
   * Returns the number of distinct common vertices of two slices that {@link #areTiny}. Most have
   * none, which their signatures show without a loop, whose end could not be predicted.
   */
  static int countTiny(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    return (signature(a, aFrom, aTo) & signature(b, bFrom, bTo)) == 0
        ? 0
        : merge(a, aFrom, aTo, b, bFrom, bTo);
  }

  /** Returns a bit for each of 1 to 4 vertices. They are all at the ends or next to the middle. */
  private static long signature(int[] vertices, int from, int to) {
    int last = to - 1;
    return bit(vertices[from])
        | bit(vertices[(from + last) >>> 1])
        | bit(vertices[(from + to) >>> 1])
        | bit(vertices[last]);
  }

  /** Hashes the vertex, because the rows of a mesh often lie a multiple of 64 apart. */
  private static long bit(int vertex) {
    return 1L << ((vertex * 0x9E3779B9) >>> 26);
  }

  /**
   * Returns the number of distinct common vertices, and stores them in {@code out} if there is one.
   * It must have room for one more.
   */
  int intersect(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo, int @Nullable [] out) {
    Objects.requireNonNull(a, Slices.NULL_LIST);
    Objects.requireNonNull(b, Slices.NULL_LIST);
    if (marked.is(a, aFrom, aTo) && (bTo - bFrom) / LOPSIDED <= aTo - aFrom) {
      return meet(b, bFrom, bTo, out);
    }
    if (marked.is(b, bFrom, bTo) && (aTo - aFrom) / LOPSIDED <= bTo - bFrom) {
      return meet(a, aFrom, aTo, out);
    }
    return unmarked(a, aFrom, aTo, b, bFrom, bTo, out);
  }

  private int unmarked(
      int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo, int @Nullable [] out) {
    if (aFrom == aTo || bFrom == bTo) {
      return 0;
    }
    if ((bTo - bFrom) / LOPSIDED > aTo - aFrom) {
      return search(a, aFrom, aTo, b, bFrom, bTo, out);
    }
    if ((aTo - aFrom) / LOPSIDED > bTo - bFrom) {
      return search(b, bFrom, bTo, a, aFrom, aTo, out);
    }
    boolean markRight = lastRight.is(b, bFrom, bTo) && !lastLeft.is(a, aFrom, aTo);
    lastLeft.set(a, aFrom, aTo);
    lastRight.set(b, bFrom, bTo);
    if (markRight) {
      mark(b, bFrom, bTo);
      return meet(a, aFrom, aTo, out);
    }
    mark(a, aFrom, aTo);
    return meet(b, bFrom, bTo, out);
  }

  /** Returns the common vertices of the marked slice and another, as {@link #intersect} does. */
  private int meet(int[] vertices, int from, int to, int @Nullable [] out) {
    if (folded) {
      return probeFolded(vertices, from, to, out);
    }
    // The vertices that group has made since the marking lie past the bitmap, and are not marked.
    int end = to;
    while (end > from && vertices[end - 1] >>> 6 >= bits.length) {
      end--;
    }
    return out == null ? count(vertices, from, end) : probe(vertices, from, end, out);
  }

  private void mark(int[] vertices, int from, int to) {
    int mask = wordMask();
    for (int i = marked.from; i < marked.to; i++) {
      bits[(marked.vertices[i] >>> 6) & mask] = 0;
    }
    int words = (frame.vertexLimit() >>> 6) + 1;
    if (bits.length < (folded ? Math.min(words, to - from) : words)) {
      grow(words, to - from);
      mask = wordMask();
    }
    for (int i = from; i < to; i++) {
      bits[(vertices[i] >>> 6) & mask] |= 1L << vertices[i];
    }
    marked.set(vertices, from, to);
  }

  private int wordMask() {
    return folded ? bits.length - 1 : -1;
  }

  private void grow(int words, int toMark) {
    boolean folds = folded || !budget.spend((long) Long.BYTES * (words - bits.length));
    int wanted = Math.max(FEWEST_FOLDED_WORDS, Math.min(words, toMark));
    bits = new long[folds ? 2 * Integer.highestOneBit(wanted - 1) : words];
    folded = folds;
  }

  private int count(int[] vertices, int from, int to) {
    long[] marks = bits;
    int count = 0;
    int previous = -1;
    for (int i = from; i < to; i++) {
      int vertex = vertices[i];
      count += (int) (marks[vertex >>> 6] >>> vertex) & ((previous - vertex) >>> 31);
      previous = vertex;
    }
    return count;
  }

  private int probe(int[] vertices, int from, int to, int[] out) {
    long[] marks = bits;
    int count = 0;
    int previous = -1;
    for (int i = from; i < to; i++) {
      int vertex = vertices[i];
      out[count] = vertex;
      count += (int) (marks[vertex >>> 6] >>> vertex) & ((previous - vertex) >>> 31);
      previous = vertex;
    }
    return count;
  }

  private int probeFolded(int[] vertices, int from, int to, int @Nullable [] out) {
    long[] marks = bits;
    int count = 0;
    int low = marked.from;
    for (int i = from; i < to; i++) {
      int vertex = vertices[i];
      if ((marks[(vertex >>> 6) & (marks.length - 1)] & (1L << vertex)) == 0
          || (i > from && vertex == vertices[i - 1])) {
        continue;
      }
      int found = Arrays.binarySearch(marked.vertices, low, marked.to, vertex);
      low = found < 0 ? ~found : found;
      if (found >= 0) {
        if (out != null) {
          out[count] = vertex;
        }
        count++;
      }
    }
    return count;
  }

  private static int merge(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int count = 0;
    int last = -1;
    int i = aFrom;
    int j = bFrom;
    while (i < aTo && j < bTo) {
      int left = a[i];
      int right = b[j];
      if (left == right && left != last) {
        last = left;
        count++;
      }
      i += left <= right ? 1 : 0;
      j += left >= right ? 1 : 0;
    }
    return count;
  }

  private static int search(
      int[] few, int from, int to, int[] many, int manyFrom, int manyTo, int @Nullable [] out) {
    int count = 0;
    int low = manyFrom;
    for (int i = from; i < to; i++) {
      if (i > from && few[i] == few[i - 1]) {
        continue;
      }
      int found = Arrays.binarySearch(many, low, manyTo, few[i]);
      low = found < 0 ? ~found : found;
      if (found >= 0) {
        if (out != null) {
          out[count] = few[i];
        }
        count++;
      }
    }
    return count;
  }

  /** The identity of a slice. */
  private static final class Range {
    private int[] vertices = {};
    private int from;
    private int to;

    boolean is(int[] otherVertices, int otherFrom, int otherTo) {
      return vertices == otherVertices && from == otherFrom && to == otherTo;
    }

    void set(int[] newVertices, int newFrom, int newTo) {
      vertices = newVertices;
      from = newFrom;
      to = newTo;
    }
  }
}
