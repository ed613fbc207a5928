package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.StageResult.Kept;
import dev.flashlang.internal.engine.StageResult.Reduced;
import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a pass's result from the vertices that it keeps. Each batch leaves a piece, and the pieces
 * are joined in the order of their vertices.
 *
 * @param <T> what one batch leaves
 */
final class PassCollector<T> {
  private static final Object[] NO_VALUES = {};

  /** Makes the piece for the first {@code count} vertices of a batch, if they need one. */
  @FunctionalInterface
  private interface Summariser<T> {
    @Nullable T summarise(int[] batch, int count, Object[] values);
  }

  private record Piece<T>(int firstVertex, T value, @Nullable Piece<T> next) {}

  private final List<ValueType> types;
  private final Summariser<T> summariser;
  private final Function<List<T>, StageResult<IndexSet, ValueTable>> joiner;

  // The caller's pieces need no lock, which matters to a pass of one vertex.
  private @Nullable Piece<T> own;
  private @Nullable Piece<T> others;

  private PassCollector(
      List<ValueType> types,
      Summariser<T> summariser,
      Function<List<T>, StageResult<IndexSet, ValueTable>> joiner) {
    this.types = types;
    this.summariser = summariser;
    this.joiner = joiner;
  }

  /**
   * Collects a set of indexes below {@code limit}.
   *
   * @param dense whether the batches may hold many vertices, and share no word of a bitmap
   */
  static PassCollector<int[]> ofSet(boolean dense, int limit) {
    if (!dense) {
      return new PassCollector<>(
          List.of(),
          (batch, count, values) -> Arrays.copyOf(batch, count),
          pieces -> new Kept<>(IndexSets.ofSorted(join(pieces), limit), null));
    }
    long[] bits = new long[IndexSet.words(limit)];
    return new PassCollector<>(
        List.of(),
        (batch, count, values) -> {
          mark(batch, count, bits);
          return null;
        },
        pieces -> new Kept<>(IndexSets.ofBits(bits), null));
  }

  /** Collects a set, and the values of its vertices. */
  static PassCollector<ValueTable> ofTable(List<ValueType> types, int limit) {
    return new PassCollector<>(
        types,
        (batch, count, values) -> ValueTable.ofBatch(batch, count, types, values),
        pieces -> {
          ValueTable table = ValueTable.concat(types, pieces);
          return new Kept<>(IndexSets.ofSorted(table.vertices(), limit), table);
        });
  }

  static PassCollector<Object> ofReduction(Reduction reduction, List<ValueType> types) {
    return new PassCollector<>(
        types,
        (batch, count, values) -> reduction.part(batch, new Values(types.get(0), values[0]), count),
        pieces -> new Reduced<>(reduction.total(pieces)));
  }

  /** Runs {@code sequence} on the frame's batch, and takes what it keeps. */
  void process(@Nullable KernelSequence sequence, WorkerFrame frame, int count) {
    Object[] values = types.isEmpty() ? NO_VALUES : frame.expectValues(types);
    int kept = sequence == null ? count : sequence.run(frame, count);
    boolean counts = kept > 0 && frame.failures.first() == null;
    T value = counts ? summariser.summarise(frame.batch, kept, values) : null;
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

  /** Returns the result, once the pass has ended. */
  StageResult<IndexSet, ValueTable> result() {
    if (others == null && (own == null || own.next == null)) {
      return joiner.apply(own == null ? List.of() : List.of(own.value));
    }
    List<Piece<T>> all = new ArrayList<>();
    for (Piece<T> piece = own; piece != null; piece = piece.next) {
      all.add(piece);
    }
    for (Piece<T> piece = others; piece != null; piece = piece.next) {
      all.add(piece);
    }
    all.sort(Comparator.comparingInt(Piece::firstVertex));
    List<T> values = new ArrayList<>(all.size());
    all.forEach(piece -> values.add(piece.value));
    return joiner.apply(values);
  }

  /**
   * This runs in every round, where the reflection of {@link ArrayOps#concat} is slow to compile.
   */
  private static int[] join(List<int[]> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    int size = 0;
    for (int[] piece : pieces) {
      size += piece.length;
    }
    int[] joined = new int[size];
    size = 0;
    for (int[] piece : pieces) {
      System.arraycopy(piece, 0, joined, size, piece.length);
      size += piece.length;
    }
    return joined;
  }

  private static void mark(int[] batch, int count, long[] bits) {
    int previous = -1;
    long word = 0;
    for (int i = 0; i < count; i++) {
      int index = batch[i] >>> 6;
      // The mask is zero when the word changes, so no branch is needed. Keeping the word in a
      // variable saves reading back the last store.
      word = (word & ~((previous - index) >> 31)) | 1L << batch[i];
      bits[index] = word;
      previous = index;
    }
  }
}
