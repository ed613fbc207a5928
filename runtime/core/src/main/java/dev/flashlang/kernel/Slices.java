package dev.flashlang.kernel;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The methods of {@code Vertices}, on the entries of a sorted array from {@code from} up to {@code
 * to}. The {@code null} list is a {@code null} array with an empty range.
 */
public final class Slices {
  static final String NULL_LIST = "the list of vertices or edges is null";

  /** Up to this length, walking a list beats searching it. */
  private static final int SHORT = 8;

  private Slices() {}

  /** Returns where the slice of a whole array ends. */
  public static int length(int @Nullable [] vertices) {
    return vertices == null ? 0 : vertices.length;
  }

  /** Returns the list of one vertex, or {@code null} for -1. */
  public static int @Nullable [] of(int vertex) {
    return vertex < 0 ? null : new int[] {vertex};
  }

  /** Returns the list of a set. */
  public static int @Nullable [] of(@Nullable Members members) {
    return members == null ? null : members.toArray();
  }

  /** Returns an array of exactly the slice, for storing. */
  public static int @Nullable [] toArray(int @Nullable [] vertices, int from, int to) {
    return vertices == null || to - from == vertices.length
        ? vertices
        : Arrays.copyOfRange(vertices, from, to);
  }

  /** Returns the size of a list of vertices or of edges, given its array or segment. */
  public static int size(Object list, int from, int to) {
    Objects.requireNonNull(list, NULL_LIST);
    return to - from;
  }

  /** Refuses to move an iterator past its end. */
  public static void checkNext(int index, int to) {
    if (index >= to) {
      throw new NoSuchElementException();
    }
  }

  public static int get(int[] vertices, int from, int to, int index) {
    return vertices[from + Objects.checkIndex(index, size(vertices, from, to))];
  }

  public static int min(int[] vertices, int from, int to) {
    return size(vertices, from, to) == 0 ? -1 : vertices[from];
  }

  public static int max(int[] vertices, int from, int to) {
    return size(vertices, from, to) == 0 ? -1 : vertices[to - 1];
  }

  public static boolean contains(int[] vertices, int from, int to, int vertex) {
    if (size(vertices, from, to) > SHORT) {
      return Arrays.binarySearch(vertices, from, to, vertex) >= 0;
    }
    // Spelled so that the JIT compiler makes one plain loop, and does not unroll it.
    for (int i = from; i - to < 0; i++) {
      if (vertices[i] >= vertex) {
        return vertices[i] == vertex;
      }
    }
    return false;
  }

  /** Returns the position after the first {@code count} entries, for limit and skip. */
  public static int cut(int[] vertices, int from, int to, int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the count must not be negative, but is " + count);
    }
    return from + Math.min(count, size(vertices, from, to));
  }

  public static int[] distinct(int[] vertices, int from, int to) {
    return minus(vertices, from, to, vertices, from, from);
  }

  public static int[] union(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    var out = new int[size(a, aFrom, aTo) + size(b, bFrom, bTo)];
    int count = 0;
    int i = aFrom;
    int j = bFrom;
    while (i < aTo || j < bTo) {
      int next = j == bTo || (i < aTo && a[i] <= b[j]) ? a[i++] : b[j++];
      if (count == 0 || out[count - 1] != next) {
        out[count++] = next;
      }
    }
    return toArray(out, count);
  }

  public static int[] minus(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    var out = new int[size(a, aFrom, aTo)];
    boolean searches = size(b, bFrom, bTo) / 16 > out.length;
    int count = 0;
    int j = bFrom;
    for (int i = aFrom; i < aTo; i++) {
      if (searches) {
        int found = Arrays.binarySearch(b, j, bTo, a[i]);
        j = found < 0 ? ~found : found;
      }
      while (j < bTo && b[j] < a[i]) {
        j++;
      }
      if ((j == bTo || b[j] != a[i]) && (i == aFrom || a[i] != a[i - 1])) {
        out[count++] = a[i];
      }
    }
    return toArray(out, count);
  }

  private static int[] toArray(int[] out, int count) {
    return count == out.length ? out : Arrays.copyOf(out, count);
  }
}
