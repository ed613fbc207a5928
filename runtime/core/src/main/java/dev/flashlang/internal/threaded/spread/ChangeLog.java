package dev.flashlang.internal.threaded.spread;

import java.util.Arrays;

/** The values that one worker has overwritten in a spread. */
final class ChangeLog {
  /** For each change, its column and vertex, and then the old value. */
  private long[] entries = new long[32];

  private int length;

  void add(int column, int vertex, long old) {
    if (length == entries.length) {
      entries = Arrays.copyOf(entries, Math.multiplyExact(length, 2));
    }
    entries[length++] = (long) column << 32 | vertex;
    entries[length++] = old;
  }

  int size() {
    return length / 2;
  }

  int vertex(int change) {
    return (int) entries[2 * change];
  }

  /** Undoes its changes. A value only ever gets better, so the worst in any log came first. */
  void undo(AtomicColumn[] columns) {
    for (int i = 0; i < length; i += 2) {
      AtomicColumn column = columns[(int) (entries[i] >>> 32)];
      int vertex = (int) entries[i];
      long old = entries[i + 1];
      long now = column.get(vertex);
      if (column.improved(old, now) == now) {
        column.set(vertex, old);
      }
    }
  }

  void clear() {
    length = 0;
  }
}
