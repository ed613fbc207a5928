package dev.flashlang.internal.threaded.frame;

import dev.flashlang.Sink;
import dev.flashlang.internal.engine.sink.RowCopy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One worker's rows. Those for a sink that the chain has captured, or that a static field of the
 * program holds, reach it a few hundred at a time. Any other sink gets each row at once: the
 * operator may have made that sink itself, and may read back what it has received.
 */
final class RowBuffer {
  private static final int CAPACITY = 512;

  private final Consumer<Throwable> onSinkFailure;
  private final SharedFrameState frameState;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private @Nullable Sink sink;

  /**
   * The one thread that may use the buffer. Other code can keep a sink that it was lent, and call
   * it later or from any thread. The field needs no lock: only the owner ever stores itself here,
   * so no other thread can find itself.
   */
  private @Nullable Thread owner;

  RowBuffer(SharedFrameState frameState, Consumer<Throwable> onSinkFailure) {
    this.onSinkFailure = onSinkFailure;
    this.frameState = frameState;
  }

  /** Starts a chunk on the current thread. */
  void open() {
    owner = Thread.currentThread();
  }

  /** Ends a chunk. */
  void close() {
    flush();
    owner = null;
  }

  /** Takes a row as it is now. */
  void add(Sink next, @Nullable Object[] values) {
    Objects.requireNonNull(next, "the sink is null");
    if (owner != Thread.currentThread() || (next != sink && !isFromDriver(next))) {
      @Nullable Object[] row = new RowCopy().of(values);
      callNow(next, () -> next.row(row));
      return;
    }
    if (next != sink || rows.size() == CAPACITY) {
      flushOrStop();
      sink = next;
    }
    if (RowCopy.holdsOnlyImmutables(values)) {
      rows.add(values.clone());
      return;
    }
    var copy = new RowCopy();
    rows.add(copy.of(values));
    if (!copy.isComplete()) {
      flushOrStop();
    }
  }

  /** Makes a call of {@code target} after the rows so far. What it throws goes to the caller. */
  void callNow(Sink target, Runnable call) {
    if (owner == Thread.currentThread()) {
      flushOrStop();
      call(target, call);
    } else {
      frameState.sinks.call(target, call);
    }
  }

  /** Hands the rows to their sink. If that throws, the pass fails and this returns false. */
  boolean flush() {
    Sink target = sink;
    if (target == null) {
      return true;
    }
    sink = null;
    try {
      call(target, () -> rows.forEach(target::row));
      return true;
    } catch (Throwable thrown) {
      onSinkFailure.accept(thrown);
      return false;
    } finally {
      rows.clear();
    }
  }

  private boolean isFromDriver(Sink target) {
    return frameState.isCaptured(target) || frameState.sinks.isStatic(target);
  }

  /**
   * The sink's exception may be about the row of another vertex, so the operator that happens to
   * fill the buffer gets an error that it does not catch.
   */
  private void flushOrStop() {
    if (!flush()) {
      throw new PassStopped();
    }
  }

  /** A sink may pass its rows on to a lent sink, and those must not come back into the buffer. */
  private void call(Sink target, Runnable calls) {
    Thread thread = owner;
    owner = null;
    try {
      frameState.sinks.call(target, calls);
    } finally {
      owner = thread;
    }
  }
}
