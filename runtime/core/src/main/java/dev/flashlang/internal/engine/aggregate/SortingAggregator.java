package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/** Aggregates primitives that are needed all at once, by a counting sort on their targets. */
final class SortingAggregator extends MessageAggregator {
  /** Makes one value of all the messages of a target. */
  @FunctionalInterface
  interface Summary {
    /** The messages are sign-extended bits in no order, and the call may rewrite them. */
    void store(Object column, int target, long[] messages, int from, int to);
  }

  private final Summary summary;

  /** By target, and all zero between deliveries. */
  private int[] cursors = new int[0];

  SortingAggregator(ValueType type, Summary summary) {
    super(type, false, UserCode.NONE, EarlyWork.NONE);
    this.summary = summary;
  }

  @Override
  public void reserve(int limit, boolean absorbing) {
    if (cursors.length < limit) {
      cursors = new int[limit];
    }
  }

  @Override
  public void absorb(MessageBatch batch, @Nullable Frame frame) {
    throw new IllegalStateException("this aggregator needs all of its messages at once");
  }

  @Override
  public void deliver(MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed) {
    batch
        .messages()
        .accept((entries, objects, from, to) -> count(batch.reached(), entries, from, to));
    int[] targets = batch.targets().get();
    int total = 0;
    for (int target : targets) {
      int count = cursors[target];
      cursors[target] = total;
      total = Math.addExact(total, count);
    }
    long[] messages = new long[total];
    batch.messages().accept((entries, objects, from, to) -> place(messages, entries, from, to));
    int start = 0;
    for (int target : targets) {
      summary.store(column, target, messages, start, cursors[target]);
      start = cursors[target];
      cursors[target] = 0;
    }
  }

  @Override
  public void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame) {
    int target = MessageBatch.target(entries[0]);
    int count = 0;
    for (int i = 0; i < size; i += width) {
      entries[count++] = message(entries, i);
    }
    summary.store(column, target, entries, 0, count);
  }

  private void count(ReachedTargets reached, long[] entries, int from, int to) {
    for (int i = from; i < to; i += width) {
      int target = MessageBatch.target(entries[i]);
      reached.mark(target);
      cursors[target]++;
    }
  }

  private void place(long[] messages, long[] entries, int from, int to) {
    for (int i = from; i < to; i += width) {
      messages[cursors[MessageBatch.target(entries[i])]++] = message(entries, i);
    }
  }

  private long message(long[] entries, int position) {
    return width == 2 ? entries[position + 1] : (int) entries[position];
  }
}
