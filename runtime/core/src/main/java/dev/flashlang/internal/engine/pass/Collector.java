package dev.flashlang.internal.engine.pass;

import dev.flashlang.kernel.Ending;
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
abstract class Collector<T> {
  private final ValueType @Nullable [] valueTypes;

  // The caller's pieces need no lock, which matters to a pass of one vertex.
  private @Nullable Piece<T> own;
  private @Nullable Piece<T> others;

  Collector(ValueType @Nullable [] valueTypes) {
    this.valueTypes = valueTypes;
  }

  /**
   * Returns the collector for the body of a stage.
   *
   * @param dense whether the batches may hold many vertices, and share no word of a bitmap
   */
  static Collector<?> forBody(StagePlan plan, boolean dense, int limit) {
    if (plan.valueTypes.length == 0) {
      return new SetCollector(dense, limit);
    }
    return switch (plan.stage.ending()) {
      case SUM_LONG -> new Reductions.LongSum(plan.valueTypes);
      case SUM_DOUBLE -> new Reductions.DoubleSum(plan.valueTypes);
      case MIN, MAX -> new Reductions.Extreme(plan.valueTypes, plan.stage.ending() == Ending.MAX);
      default -> new TableCollector(plan.valueTypes);
    };
  }

  /** Runs {@code loop} on the frame's batch, and takes what it keeps. */
  final void process(@Nullable Loop loop, LocalFrame frame, int count) {
    if (valueTypes != null) {
      frame.expectValues(valueTypes);
    }
    int kept = loop == null ? count : loop.run(frame, count);
    T value = kept == 0 || frame.crew.failure() != null ? null : summarise(frame, kept);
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

  /** Returns the piece for the first {@code count} vertices of the frame's batch, if it has one. */
  abstract @Nullable T summarise(LocalFrame frame, int count);

  /** Returns the result, once the pass has ended. */
  abstract Object result();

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
