package dev.flashlang.internal.threaded.direct;

import dev.flashlang.kernel.Outbox;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One worker's way into the cells of {@link DirectMessages}, and the targets that it was first to
 * reach.
 *
 * <p>A cell is a {@code long} that is 0 until its target is reached. Its upper half then holds the
 * flags, and its lower half a narrow aggregate. A wide aggregate lies in the next {@code long}, as
 * its difference in bits from the identity, so that an empty cell is all zeros.
 */
final class CellWriter {
  static final long REACHED = 1L << 32;
  static final long HAS_VALUE = 3L << 32;

  private static final VarHandle CELLS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final long LOWER_HALF = 0xFFFF_FFFFL;

  /** What a kernel gets: an outbox for its message, and one for what it reaches without any. */
  final Outbox[] outboxes = {new Messages(), new Reports()};

  int[] reached = new int[ShortBuffer.CAPACITY];
  int size;

  /** For each chunk that it has closed, the number of that chunk and the size of the list then. */
  int[] marks = new int[32];

  int markCount;

  /** What a preload read. Storing it keeps the JIT compiler from dropping the loads. */
  long loaded;

  private long[] cells = {};
  private @Nullable Fold fold;

  /** Makes it take the messages of a kernel, if it has one. */
  @SuppressWarnings("ReferenceEquality") // a store of a reference costs the collector a barrier
  void address(long[] nextCells, @Nullable Fold nextFold) {
    if (cells != nextCells || fold != nextFold) {
      cells = nextCells;
      fold = nextFold;
    }
  }

  /** Applies what a chunk has sent, and notes which targets it has listed. */
  void close(int chunk) {
    for (Outbox outbox : outboxes) {
      outbox.flush();
    }
    if (markCount == marks.length) {
      marks = Arrays.copyOf(marks, 2 * markCount);
    }
    marks[markCount++] = chunk;
    marks[markCount++] = size;
  }

  /** Makes room for {@code count} more targets, and brings their cells into the cache. */
  private void expect(int[] targets, int count, int width) {
    if (count > reached.length - size) {
      reached = Arrays.copyOf(reached, 2 * reached.length);
    }
    long[] all = cells;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += all[width * targets[i]];
    }
    loaded = sum;
  }

  private void addNarrow(Fold how, int[] targets, long[] values, int count) {
    long[] all = cells;
    int[] list = reached;
    int listed = size;
    for (int i = 0; i < count; i++) {
      int target = targets[i];
      long old = all[target];
      while (true) {
        long kept = (int) old;
        long value = old < HAS_VALUE ? values[i] : how.combine(kept, values[i]);
        long next = HAS_VALUE | (value & LOWER_HALF);
        long seen = next == old ? old : (long) CELLS.compareAndExchange(all, target, old, next);
        if (seen == old) {
          break;
        }
        old = seen;
      }
      list[listed] = target;
      listed += (int) ((old - 1) >>> 63);
    }
    size = listed;
  }

  private void addWide(Fold how, int[] targets, long[] values, int count) {
    long[] all = cells;
    for (int i = 0; i < count; i++) {
      int cell = 2 * targets[i];
      if (all[cell] != HAS_VALUE && (long) CELLS.getAndSet(all, cell, HAS_VALUE) == 0) {
        reached[size++] = targets[i];
      }
      long old = all[cell + 1];
      while (true) {
        long next = how.combine(old ^ how.identity, values[i]) ^ how.identity;
        long seen = next == old ? old : (long) CELLS.compareAndExchange(all, cell + 1, old, next);
        if (seen == old) {
          break;
        }
        old = seen;
      }
    }
  }

  private final class Messages extends ShortBuffer {
    @Override
    protected void apply(int count) {
      Fold how = Objects.requireNonNull(fold);
      expect(targets, count, how.isWide ? 2 : 1);
      if (how.isWide) {
        addWide(how, targets, values, count);
      } else {
        addNarrow(how, targets, values, count);
      }
    }
  }

  private final class Reports extends ShortBuffer {
    @Override
    protected void apply(int count) {
      int width = fold != null && fold.isWide ? 2 : 1;
      expect(targets, count, width);
      for (int i = 0; i < count; i++) {
        int cell = width * targets[i];
        if (cells[cell] == 0 && CELLS.compareAndSet(cells, cell, 0L, REACHED)) {
          reached[size++] = targets[i];
        }
      }
    }
  }
}
