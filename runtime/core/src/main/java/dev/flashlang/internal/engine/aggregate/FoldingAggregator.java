package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.aggregate.PrimitiveFold.Arithmetic;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Aggregates primitives that combine one at a time, straight into the column where it can. */
final class FoldingAggregator extends MessageAggregator {
  private final ValueType type;
  private final Arithmetic arithmetic;

  private Object accumulator;

  FoldingAggregator(ValueType type, Arithmetic arithmetic, boolean isOrdered) {
    super(type, isOrdered, UserCode.NONE, EarlyWork.COMBINE);
    this.type = type;
    this.arithmetic = arithmetic;

    accumulator = Columns.allocate(type, 0);
  }

  @Override
  public void reserve(int limit, boolean absorbing) {
    if (absorbing && Array.getLength(accumulator) < limit) {
      accumulator = Columns.allocate(type, limit);
    }
  }

  @Override
  public void absorb(MessageBatch batch, @Nullable Frame frame) {
    foldInto(accumulator, batch);
  }

  @Override
  public void deliver(MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed) {
    foldInto(absorbed ? accumulator : column, batch);
    if (absorbed) {
      int[] targets = batch.targets().get();
      Columns.copy(accumulator, column, targets, targets.length);
    }
  }

  /** The compiler folds these in local variables, so this path need not be fast. */
  @Override
  public void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame) {
    int target = MessageBatch.target(entries[0]);
    for (int i = 0; i < size; i += width) {
      entries[i] = MessageBatch.entry(0, (int) entries[i]);
    }
    Object cell = Columns.allocate(type, 1);
    PrimitiveFold.apply(arithmetic, cell, new ReachedTargets(1), entries, 0, size);
    System.arraycopy(cell, 0, column, target, 1);
  }

  private void foldInto(Object column, MessageBatch batch) {
    ReachedTargets reached = batch.reached();
    batch
        .messages()
        .accept(
            (entries, objects, from, to) ->
                PrimitiveFold.apply(arithmetic, column, reached, entries, from, to));
  }
}
