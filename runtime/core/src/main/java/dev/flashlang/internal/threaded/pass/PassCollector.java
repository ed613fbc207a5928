package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes a pass's result from the vertices that it keeps. Each batch leaves a piece, and the pieces
 * are joined in the order of their vertices.
 *
 * @param <T> what one batch leaves
 */
abstract class PassCollector<T> {
  private static final Object[] NO_VALUES = {};

  private final List<ValueType> valueTypes;

  // The caller's pieces need no lock, which matters to a pass of one vertex.
  private @Nullable Piece<T> own;
  private @Nullable Piece<T> others;

  PassCollector(List<ValueType> valueTypes) {
    this.valueTypes = valueTypes;
  }

  /** Runs {@code sequence} on the frame's batch, and takes what it keeps. */
  final void process(@Nullable KernelSequence sequence, WorkerFrame frame, int count) {
    Object[] values = valueTypes.isEmpty() ? NO_VALUES : frame.expectValues(valueTypes);
    int kept = sequence == null ? count : sequence.run(frame, count);
    T value =
        kept == 0 || frame.failures.first() != null ? null : summarise(frame.batch, kept, values);
    if (value == null) {
      return;
    }
    if (frame.isCaller) {
      own = new Piece<>(frame.batch[0], value, own);
    } else {
      synchronized (this) {
        others = new Piece<>(frame.batch[0], value, others);
      }
    }
  }

  /** Returns the piece for the first {@code count} vertices of a batch, if it has one. */
  abstract @Nullable T summarise(int[] batch, int count, Object[] values);

  /**
   * Returns the result, once the pass has ended.
   *
   * @param input the set that a body ran on, which stands for the result if nothing was dropped
   */
  abstract StageResult<IndexSet, ValueTable> result(@Nullable IndexSet input);

  /** Returns the pieces in order. */
  final List<T> pieces() {
    if (others == null && (own == null || own.next == null)) {
      return own == null ? List.of() : List.of(own.value);
    }
    List<Piece<T>> all = new ArrayList<>();
    for (Piece<T> piece = own; piece != null; piece = piece.next) {
      all.add(piece);
    }
    for (Piece<T> piece = others; piece != null; piece = piece.next) {
      all.add(piece);
    }
    all.sort(Comparator.comparingInt(piece -> piece.firstVertex));
    List<T> values = new ArrayList<>(all.size());
    all.forEach(piece -> values.add(piece.value));
    return values;
  }

  private static final class Piece<T> {
    final int firstVertex;
    final T value;
    final @Nullable Piece<T> next;

    Piece(int firstVertex, T value, @Nullable Piece<T> next) {
      this.firstVertex = firstVertex;
      this.value = Objects.requireNonNull(value);
      this.next = next;
    }
  }
}
