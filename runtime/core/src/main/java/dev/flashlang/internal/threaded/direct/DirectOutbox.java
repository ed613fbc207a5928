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
final class DirectOutbox extends Outbox {
  static final long REACHED = 1L << 32;
  static final long HAS_VALUE = 3L << 32;

  private static final VarHandle CELLS = MethodHandles.arrayElementVarHandle(long[].class);
  private static final long LOWER_HALF = 0xFFFF_FFFFL;

  /** What a kernel gets: this outbox for its message, and one for what it reaches without any. */
  final Outbox[] outboxes = {this, new Reports()};

  int[] targets = new int[256];
  int size;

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

  @Override
  public void send(int target, int bits) {
    long old = cells[target];
    while (true) {
      long value = old < HAS_VALUE ? bits : Objects.requireNonNull(fold).combine((int) old, bits);
      long next = HAS_VALUE | (value & LOWER_HALF);
      long seen = next == old ? old : (long) CELLS.compareAndExchange(cells, target, old, next);
      if (seen == old) {
        break;
      }
      old = seen;
    }
    if (old == 0) {
      add(target);
    }
  }

  @Override
  public void send(int target, long bits) {
    Fold wide = Objects.requireNonNull(fold);
    int cell = 2 * target;
    if (cells[cell] != HAS_VALUE && (long) CELLS.getAndSet(cells, cell, HAS_VALUE) == 0) {
      add(target);
    }
    long old = cells[cell + 1];
    while (true) {
      long next = wide.combine(old ^ wide.identity, bits) ^ wide.identity;
      long seen = next == old ? old : (long) CELLS.compareAndExchange(cells, cell + 1, old, next);
      if (seen == old) {
        return;
      }
      old = seen;
    }
  }

  @Override
  public void send(int target, @Nullable Object value) {
    throw new IllegalStateException("objects wait in buffers");
  }

  @Override
  public void open(int target) {
    throw new IllegalStateException("a scatter has no empty aggregate");
  }

  @Override
  public void flush() {
    throw new IllegalStateException("a scatter folds no message");
  }

  private void add(int target) {
    if (size == targets.length) {
      targets = Arrays.copyOf(targets, 2 * size);
    }
    targets[size++] = target;
  }

  /** Marks a target that has been reached. */
  private final class Reports extends Outbox {
    @Override
    public void send(int target, int unused) {
      int cell = fold != null && fold.isWide ? 2 * target : target;
      if (cells[cell] == 0 && CELLS.compareAndSet(cells, cell, 0L, REACHED)) {
        add(target);
      }
    }

    @Override
    public void send(int target, long bits) {
      throw new IllegalStateException("a report has no value");
    }

    @Override
    public void send(int target, @Nullable Object value) {
      throw new IllegalStateException("a report has no value");
    }

    @Override
    public void open(int target) {
      DirectOutbox.this.open(target);
    }

    @Override
    public void flush() {
      DirectOutbox.this.flush();
    }
  }
}
