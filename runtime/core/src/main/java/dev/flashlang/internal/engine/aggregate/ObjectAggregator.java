package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.ValueType;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Aggregates objects in sender order. A target's first message starts its state, each later one
 * that is not {@code null} is added to it, and the finished state is the property's value.
 */
final class ObjectAggregator extends MessageAggregator {
  @FunctionalInterface
  interface Step {
    @Nullable Object apply(@Nullable Object state, Object message, @Nullable Frame frame);
  }

  private final UnaryOperator<@Nullable Object> start;
  private final Step add;
  private final BiFunction<Object, @Nullable Frame, @Nullable Object> finish;

  /** By target, and all null between deliveries. */
  private @Nullable Object[] states = new Object[0];

  /** Makes an aggregator whose state is the aggregate of the messages so far. */
  ObjectAggregator(UserCode userCode, Step add) {
    this(userCode, first -> first, add, (state, frame) -> state);
  }

  ObjectAggregator(
      UserCode userCode,
      UnaryOperator<@Nullable Object> start,
      Step add,
      BiFunction<Object, @Nullable Frame, @Nullable Object> finish) {
    super(ValueType.OBJECT, true, userCode, EarlyWork.ABSORB);
    this.start = start;
    this.add = add;
    this.finish = finish;
  }

  @Override
  public void reserve(int limit, boolean absorbing) {
    if (states.length < limit) {
      states = new Object[limit];
    }
  }

  @Override
  public void absorb(MessageBatch batch, @Nullable Frame frame) {
    ReachedTargets reached = batch.reached();
    batch
        .messages()
        .accept(
            (entries, objects, from, to) -> {
              for (int i = from; i < to; i++) {
                int target = MessageBatch.target(entries[i]);
                batch.progress().accept(target);
                states[target] =
                    reached.mark(target) == 0
                        ? start.apply(objects[i])
                        : add(states[target], objects[i], frame);
                objects[i] = null;
              }
            });
    batch.progress().accept(-1);
  }

  @Override
  public void deliver(MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed) {
    absorb(batch, frame);
    for (int target : batch.targets().get()) {
      batch.progress().accept(target);
      store(column, target, states[target], frame);
      states[target] = null;
    }
    batch.progress().accept(-1);
  }

  @Override
  public void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame) {
    Object state = start.apply(objects[0]);
    for (int i = 1; i < size; i++) {
      state = add(state, objects[i], frame);
    }
    Arrays.fill(objects, 0, size, null);
    store(column, MessageBatch.target(entries[0]), state, frame);
  }

  private @Nullable Object add(
      @Nullable Object state, @Nullable Object message, @Nullable Frame frame) {
    return message == null ? state : add.apply(state, message, frame);
  }

  private void store(Object column, int target, @Nullable Object state, @Nullable Frame frame) {
    Columns.set(column, target, state == null ? null : finish.apply(state, frame));
  }
}
