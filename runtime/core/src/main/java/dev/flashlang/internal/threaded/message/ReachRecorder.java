package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/** Stands in for an aggregator where a scatter only reports what it reached, and stores nothing. */
final class ReachRecorder extends MessageAggregator {
  ReachRecorder() {
    super(ValueType.INT);
  }

  @Override
  public UserCode userCode() {
    return UserCode.NONE;
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public boolean absorbs() {
    return true;
  }

  @Override
  public boolean isPartial() {
    return false;
  }

  @Override
  public void reserve(int limit, boolean absorbing) {}

  @Override
  public void absorb(MessageBatch batch, @Nullable Frame frame) {
    batch.replay((entries, objects, from, to) -> batch.reached().markAll(entries, from, to));
  }

  @Override
  public void deliver(MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed) {
    absorb(batch, frame);
  }

  @Override
  public void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame) {
    throw new IllegalStateException("a kernel flushed the outbox of what it reached");
  }
}
