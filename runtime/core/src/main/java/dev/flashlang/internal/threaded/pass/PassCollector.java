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
import dev.flashlang.internal.engine.set.UnsortedSet;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.kernel.ValueType;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a pass's result from the vertices that it keeps. Each batch leaves a piece with its chunk,
 * where no other worker writes, and the pieces are joined in the order of their vertices.
 */
abstract class PassCollector<T> {
  private static final Object[] NO_VALUES = {};

  private record Piece<T>(int firstVertex, T value, @Nullable Piece<T> earlier) {}

  private final List<ValueType> types;
  private final @Nullable Piece<T>[] byChunk;

  @SuppressWarnings("unchecked") // the array never leaves this object
  private PassCollector(List<ValueType> types, int chunks) {
    this.types = types;
    byChunk = (Piece<T>[]) new Piece<?>[chunks];
  }

  /** Makes the piece for the first {@code count} vertices of a batch, if they need one. */
  abstract @Nullable T summarise(int[] batch, int count, Object[] values);

  abstract StageResult<IndexSet, ValueTable> join(List<T> pieces);

  /** Returns whether the pieces must be joined in ascending order. */
  boolean needsOrder() {
    return true;
  }

  /** Runs {@code sequence} on the frame's batch, and takes what it keeps. */
  final void process(@Nullable KernelSequence sequence, WorkerFrame frame, int count) {
    Object[] values = types.isEmpty() ? NO_VALUES : frame.expectValues(types);
    int kept = sequence == null ? count : sequence.run(frame, count);
    boolean counts = kept > 0 && frame.failures.first() == null;
    T value = counts ? summarise(frame.batch, kept, values) : null;
    if (value != null) {
      byChunk[frame.chunk()] = new Piece<>(frame.batch[0], value, byChunk[frame.chunk()]);
    }
  }

  /** Returns the result, once the pass has ended. */
  final StageResult<IndexSet, ValueTable> result() {
    List<Piece<T>> pieces = new ArrayList<>();
    boolean descends = true;
    for (int chunk = byChunk.length - 1; chunk >= 0; chunk--) {
      for (Piece<T> piece = byChunk[chunk]; piece != null; piece = piece.earlier) {
        descends &=
            pieces.isEmpty() || piece.firstVertex < pieces.get(pieces.size() - 1).firstVertex;
        pieces.add(piece);
      }
    }
    if (!descends && needsOrder()) {
      pieces.sort((one, other) -> Integer.compare(other.firstVertex, one.firstVertex));
    }
    List<T> values = new ArrayList<>(pieces.size());
    for (int i = pieces.size() - 1; i >= 0; i--) {
      values.add(pieces.get(i).value);
    }
    return join(values);
  }

  /** Collects a set of few indexes. */
  static final class OfList extends PassCollector<int[]> {
    private final int limit;
    private final boolean isSorted;

    /** With {@code isSorted}, each batch ascends and no two overlap. */
    OfList(int chunks, int limit, boolean isSorted) {
      super(List.of(), chunks);
      this.limit = limit;
      this.isSorted = isSorted;
    }

    @Override
    int[] summarise(int[] batch, int count, Object[] values) {
      return Arrays.copyOf(batch, count);
    }

    @Override
    boolean needsOrder() {
      return isSorted;
    }

    @Override
    StageResult<IndexSet, ValueTable> join(List<int[]> pieces) {
      int[] joined = pieces.size() == 1 ? pieces.get(0) : concat(pieces);
      return new Kept<>(
          isSorted ? IndexSets.ofSorted(joined, limit) : UnsortedSet.of(joined, limit), null);
    }

    /**
     * This runs in every round, where the reflection of {@link ArrayOps#concat} is slow to compile.
     */
    private static int[] concat(List<int[]> pieces) {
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
  }

  /** Collects a set of many indexes, from batches that ascend and do not overlap. */
  static final class OfBitmap extends PassCollector<int[]> {
    private static final VarHandle WORDS = MethodHandles.arrayElementVarHandle(long[].class);

    private final long[] bits;

    OfBitmap(int limit) {
      super(List.of(), 0);
      bits = new long[IndexSet.words(limit)];
    }

    /**
     * The first and the last word may be shared with other batches, as where a hub stands alone.
     */
    @Override
    int @Nullable [] summarise(int[] batch, int count, Object[] values) {
      int from = 0;
      long word = 0;
      while (from < count && batch[from] >>> 6 == batch[0] >>> 6) {
        word |= 1L << batch[from++];
      }
      add(batch[0] >>> 6, word);
      int to = count;
      word = 0;
      while (to > from && batch[to - 1] >>> 6 == batch[count - 1] >>> 6) {
        word |= 1L << batch[--to];
      }
      add(batch[count - 1] >>> 6, word);
      if (from < to
          && batch[to - 1] - batch[from] == to - from - 1
          && batch[from] % 64 == 0
          && batch[to - 1] % 64 == 63) {
        Arrays.fill(bits, batch[from] >>> 6, (batch[to - 1] >>> 6) + 1, -1L);
      } else {
        mark(batch, from, to, bits);
      }
      return null;
    }

    @Override
    StageResult<IndexSet, ValueTable> join(List<int[]> pieces) {
      return new Kept<>(IndexSets.ofBits(bits), null);
    }

    private void add(int index, long word) {
      long unused = (long) WORDS.getAndBitwiseOr(bits, index, word);
    }

    private static void mark(int[] batch, int from, int to, long[] bits) {
      int previous = -1;
      long word = 0;
      for (int i = from; i < to; i++) {
        int index = batch[i] >>> 6;
        // The mask is zero when the word changes, so no branch is needed. Keeping the word in a
        // variable saves reading back the last store.
        word = (word & ~((previous - index) >> 31)) | 1L << batch[i];
        bits[index] = word;
        previous = index;
      }
    }
  }

  /** Collects a set, and the values of its vertices. */
  static final class OfTable extends PassCollector<ValueTable> {
    private final List<ValueType> types;
    private final int limit;

    OfTable(List<ValueType> types, int chunks, int limit) {
      super(types, chunks);
      this.types = types;
      this.limit = limit;
    }

    @Override
    ValueTable summarise(int[] batch, int count, Object[] values) {
      return ValueTable.ofBatch(batch, count, types, values);
    }

    @Override
    StageResult<IndexSet, ValueTable> join(List<ValueTable> pieces) {
      ValueTable table = ValueTable.concat(types, pieces);
      return new Kept<>(IndexSets.ofSorted(table.vertices(), limit), table);
    }
  }

  /** Collects the one value of a reduction. */
  static final class OfReduction extends PassCollector<Object> {
    private final Reduction reduction;
    private final ValueType type;

    OfReduction(Reduction reduction, List<ValueType> types, int chunks) {
      super(types, chunks);
      this.reduction = reduction;
      type = types.get(0);
    }

    @Override
    Object summarise(int[] batch, int count, Object[] values) {
      return reduction.part(batch, new Values(type, values[0]), count);
    }

    @Override
    StageResult<IndexSet, ValueTable> join(List<Object> pieces) {
      return new Reduced<>(reduction.total(pieces));
    }
  }
}
