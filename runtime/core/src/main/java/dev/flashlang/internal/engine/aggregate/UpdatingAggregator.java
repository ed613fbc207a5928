package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Aggregates the messages alone, and then applies the result to the old value. */
final class UpdatingAggregator extends MessageAggregator {
  private final ValueType type;
  private final MessageAggregator alone;
  private final Update update;
  private final boolean marksOnlyChanges;

  /** By target, and of use only while one is marked. */
  private Object aggregates;

  UpdatingAggregator(
      ValueType type, MessageAggregator alone, Update update, boolean marksOnlyChanges) {
    super(type, alone.isOrdered, alone.userCode, alone.earlyWork);
    this.type = type;
    this.alone = alone;
    this.update = update;
    this.marksOnlyChanges = marksOnlyChanges;
    aggregates = Columns.allocate(type, 0);
  }

  @Override
  public void reserve(int limit, boolean absorbing) {
    // Primitives are absorbed straight into the aggregates.
    alone.reserve(limit, absorbing && holdsObjects);
    if (Array.getLength(aggregates) < limit) {
      aggregates = Columns.allocate(type, limit);
    }
  }

  @Override
  public void absorb(MessageBatch batch, @Nullable Frame frame) {
    if (holdsObjects) {
      alone.absorb(batch, frame);
    } else {
      alone.deliver(batch, aggregates, frame, false);
    }
  }

  @Override
  public void deliver(MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed) {
    alone.deliver(batch, aggregates, frame, absorbed && holdsObjects);
    for (int target : batch.targets().get()) {
      if (holdsObjects) {
        batch.progress().accept(target);
      }
      if (!apply(column, target, aggregates, target) && marksOnlyChanges) {
        batch.reached().unmark(target);
      }
    }
    batch.progress().accept(-1);
  }

  @Override
  public void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame) {
    int target = MessageBatch.target(entries[0]);
    for (int i = 0; i < size; i += width) {
      entries[i] = MessageBatch.entry(0, (int) entries[i]);
    }
    Object cell = Columns.allocate(type, 1);
    alone.storeOne(entries, objects, size, cell, frame);
    apply(column, target, cell, 0);
  }

  /** Updates one target from {@code source[at]}, and returns whether its value has changed. */
  @SuppressWarnings("ReferenceEquality") // an object that stays is the very same one
  private boolean apply(Object column, int target, Object source, int at) {
    if (column instanceof int[] ints) {
      int old = ints[target];
      ints[target] = update.apply(type, old, ((int[]) source)[at]);
      return ints[target] != old;
    } else if (column instanceof double[] doubles) {
      double old = doubles[target];
      doubles[target] = update.apply(old, ((double[]) source)[at]);
      return Double.compare(doubles[target], old) != 0;
    } else if (column instanceof long[] longs) {
      long old = longs[target];
      longs[target] = update.apply(old, ((long[]) source)[at]);
      return longs[target] != old;
    } else if (column instanceof float[] floats) {
      float old = floats[target];
      floats[target] = (float) update.apply((double) old, ((float[]) source)[at]);
      return Float.compare(floats[target], old) != 0;
    } else if (column instanceof boolean[] flags) {
      boolean old = flags[target];
      flags[target] = update.apply(old ? 1L : 0L, ((boolean[]) source)[at] ? 1L : 0L) != 0;
      return flags[target] != old;
    }
    @Nullable Object[] objects = (Object[]) column;
    @Nullable Object[] waiting = (Object[]) source;
    Object old = objects[target];
    objects[target] = update.apply(old, Objects.requireNonNull(waiting[at]));
    waiting[at] = null;
    return objects[target] != old;
  }
}
