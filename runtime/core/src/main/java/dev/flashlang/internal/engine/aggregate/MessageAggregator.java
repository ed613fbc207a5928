package dev.flashlang.internal.engine.aggregate;

import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Turns the messages of one {@link Message} into values of its property. Threads may use one
 * aggregator at once for batches with different targets. Only {@link UserCode#COMBINER} needs the
 * frame that the methods take.
 */
public abstract class MessageAggregator {
  /** How much of the user's code runs while messages are aggregated. */
  public enum UserCode {
    NONE,
    /** The {@code compareTo}, {@code equals} or {@code hashCode} of the messages. */
    COMPARISONS,
    /** A compiled function, which may read properties. */
    COMBINER
  }

  /** What an engine may do to save memory or traffic, while only some messages have been sent. */
  public enum EarlyWork {
    /** Nothing: the aggregator needs all of a target's messages at once. */
    NONE,
    /** It may pass them to {@link MessageAggregator#absorb}, and then forget them. */
    ABSORB,
    /** It may also aggregate them where they were sent, and send the result as one message. */
    COMBINE
  }

  /** How many entries one message takes. */
  public final int width;

  public final boolean holdsObjects;

  /** Whether the result depends on the order of the messages. */
  public final boolean isOrdered;

  public final UserCode userCode;
  public final EarlyWork earlyWork;

  MessageAggregator(ValueType sent, boolean isOrdered, UserCode userCode, EarlyWork earlyWork) {
    Class<?> element = ValueTypes.element(sent);
    width = element == long.class || element == double.class ? 2 : 1;
    holdsObjects = !element.isPrimitive();
    this.isOrdered = isOrdered;
    this.userCode = userCode;
    this.earlyWork = earlyWork;
  }

  /** Sends the message that gives {@code target} an empty set or list unless it gets another. */
  public final void open(Outbox outbox, int target) {
    if (holdsObjects) {
      outbox.send(target, null);
    } else {
      outbox.send(target, PrimitiveSummary.NO_ELEMENT);
    }
  }

  /** Makes room for the targets below {@code limit}: for a delivery, or for {@link #absorb} too. */
  public abstract void reserve(int limit, boolean absorbing);

  /** Folds a batch into memory of the aggregator's own, which no kernel reads. */
  public abstract void absorb(MessageBatch batch, @Nullable Frame frame);

  /**
   * Stores the aggregates of a batch in {@code column}, and leaves their targets marked.
   *
   * @param absorbed whether earlier messages to these targets were absorbed
   */
  public abstract void deliver(
      MessageBatch batch, Object column, @Nullable Frame frame, boolean absorbed);

  /** Stores the aggregate of the first {@code size} entries, which have one target. Spoils them. */
  public abstract void storeOne(
      long[] entries, @Nullable Object[] objects, int size, Object column, Frame frame);
}
