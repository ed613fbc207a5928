package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.kernel.Slices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values before a spread, which tell what it has changed and allow going back. A small spread
 * keeps them in its workers' logs, and so costs only what it touches. A large one copies the
 * columns.
 */
final class StartingState {
  /** The columns are copied once there is a change for every so many vertices. */
  private static final int VERTICES_FOR_EACH_CHANGE = 32;

  private static final int WORDS_OF_A_TASK = 256;

  private final AtomicColumn[] columns;
  private final int limit;
  private final List<ChangeLog> logs = new ArrayList<>();
  private AtomicColumn @Nullable [] copies;

  StartingState(AtomicColumn[] columns, int limit) {
    this.columns = columns;
    this.limit = limit;
  }

  /** Returns a log for one more worker. */
  synchronized ChangeLog newLog() {
    logs.add(new ChangeLog());
    return logs.get(logs.size() - 1);
  }

  /** Returns whether the workers must log their changes. */
  boolean needsLogs() {
    return copies == null;
  }

  /** Switches to copies if the changes so far, with those about to come, are many. */
  void expect(long changes) {
    if (copies == null && changes + logged() > limit / VERTICES_FOR_EACH_CHANGE) {
      var made = new AtomicColumn[columns.length];
      for (int i = 0; i < made.length; i++) {
        made[i] = columns[i].copy();
      }
      for (ChangeLog log : logs) {
        log.undo(made);
        log.clear();
      }
      copies = made;
    }
  }

  /** Gives every vertex its starting values again. */
  void restore() {
    for (int i = 0; copies != null && i < columns.length; i++) {
      System.arraycopy(copies[i].array, 0, columns[i].array, 0, limit);
    }
    for (ChangeLog log : logs) {
      log.undo(columns);
    }
  }

  /** Returns the vertices whose values have changed. */
  IndexSet changed() {
    AtomicColumn[] before = copies;
    if (before == null) {
      return logsAsSet();
    }
    long[] bits = new long[IndexSet.words(limit)];
    Pool.forEach(
        (bits.length + WORDS_OF_A_TASK - 1) / WORDS_OF_A_TASK,
        task -> {
          int end = Math.min(bits.length, (task + 1) * WORDS_OF_A_TASK);
          for (int word = task * WORDS_OF_A_TASK; word < end; word++) {
            for (int i = 0; i < columns.length; i++) {
              bits[word] |= differences(before[i], columns[i], word << 6);
            }
          }
        });
    return IndexSets.ofBits(bits);
  }

  private long differences(AtomicColumn before, AtomicColumn after, int first) {
    long word = 0;
    for (int bit = 0, count = Math.min(Long.SIZE, limit - first); bit < count; bit++) {
      long difference = before.get(first + bit) ^ after.get(first + bit);
      word |= ((difference | -difference) >>> 63) << bit;
    }
    return word;
  }

  private IndexSet logsAsSet() {
    int[] vertices = new int[Math.toIntExact(logged())];
    int count = 0;
    for (ChangeLog log : logs) {
      for (int change = 0; change < log.size(); change++) {
        vertices[count++] = log.vertex(change);
      }
    }
    Arrays.sort(vertices);
    return IndexSets.ofSorted(Slices.distinct(vertices, 0, count), limit);
  }

  private long logged() {
    long changes = 0;
    for (ChangeLog log : logs) {
      changes += log.size();
    }
    return changes;
  }
}
