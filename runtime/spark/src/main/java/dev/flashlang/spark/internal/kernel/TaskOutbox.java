package dev.flashlang.spark.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.aggregate.Aggregations;
import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import dev.flashlang.spark.internal.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The outbox of one message in one task. Messages go to a log, so that those of a call can be taken
 * back. Where they combine, a long log is folded into one value for each target.
 */
final class TaskOutbox extends Outbox {
  /** A log of this many entries still fits the processor's cache. */
  private static final int MOST_ENTRIES = 1 << 14;

  private final Task task;
  private final int channel;
  private final Message message;
  private final @Nullable EdgeSlots slots;
  private final Frame frame;
  private final TaskColumns columns;
  private final MessageAggregator aggregator;

  /** Makes one message of several, before they travel. */
  private final MessageAggregator combiner;

  private final int limit;
  private long[] entries = new long[16];

  /** As long as the entries if the messages are objects, and else empty. */
  private @Nullable Object[] objects;

  private int size;
  private int settled;
  private @Nullable Object totals;
  private @Nullable ReachedTargets reached;

  /** Takes {@code slots} if the targets are edges. */
  TaskOutbox(
      Task task,
      int channel,
      Message message,
      @Nullable EdgeSlots slots,
      Frame frame,
      TaskColumns columns) {
    this.task = task;
    this.channel = channel;
    this.message = message;
    this.slots = slots;
    this.frame = frame;
    this.columns = columns;
    aggregator = Aggregations.of(message, task.program.combiners());
    combiner = Aggregations.ofMessagesAlone(message, task.program.combiners());
    limit = slots == null ? task.ranges.limit() : slots.count();
    objects = new Object[aggregator.holdsObjects ? entries.length : 0];
  }

  @Override
  public void send(int target, int bits) {
    reserve();
    entries[size++] = MessageBatch.entry(target, bits);
  }

  @Override
  public void send(int target, long bits) {
    reserve();
    entries[size] = (long) target << 32;
    entries[size + 1] = bits;
    size += 2;
  }

  @Override
  public void send(int target, @Nullable Object value) {
    reserve();
    objects[size] = value;
    entries[size++] = (long) target << 32;
  }

  @Override
  public void open(int target) {
    aggregator.open(this, target);
  }

  @Override
  public void flush() {
    int count = size;
    size = 0;
    if (count > 0) {
      aggregator.storeOne(entries, objects, count, columns.destination(message.property()), frame);
    }
  }

  /** Makes the messages so far final: {@link #revoke} no longer takes them back. */
  void settle() {
    if (size > Math.min(MOST_ENTRIES, limit / 8)
        && aggregator.earlyWork == MessageAggregator.EarlyWork.COMBINE) {
      combine();
    }
    settled = size;
  }

  /** Takes back the messages since {@link #settle}. */
  void revoke() {
    size = settled;
  }

  /** Returns the settled messages, addressed to their owners. An edge's go to both its ends. */
  List<ShuffleRecord> records() {
    if (totals != null) {
      combine();
      for (int target : requireNonNull(reached).list(0, Integer.MAX_VALUE)) {
        resend(target);
      }
    }
    int width = aggregator.width;
    int[] targets = new int[size / width];
    Arrays.setAll(targets, i -> MessageBatch.target(entries[i * width]));
    int[][] split =
        slots == null
            ? task.ranges.split(targets, targets)
            : task.ranges.split(
                IntStream.of(targets).map(slots::oneEnd).toArray(),
                IntStream.of(targets).map(slots::otherEnd).toArray());
    return IntStream.range(0, split.length)
        .filter(owner -> split[owner].length > 0)
        .mapToObj(owner -> new ShuffleRecord(owner, block(split[owner], targets, owner)))
        .toList();
  }

  private MessageBlock block(int[] chosen, int[] targets, int owner) {
    int width = aggregator.width;
    long[] picked = new long[chosen.length * width];
    for (int i = 0; i < chosen.length; i++) {
      int target = slots == null ? targets[chosen[i]] - task.ranges.start(owner) : 0;
      picked[i * width + width - 1] = entries[chosen[i] * width + width - 1];
      picked[i * width] = MessageBatch.entry(target, (int) entries[chosen[i] * width]);
    }
    return new MessageBlock(
        channel,
        picked,
        aggregator.holdsObjects ? (Object[]) ArrayOps.gather(objects, chosen, 0) : objects,
        slots == null ? null : IntStream.of(chosen).mapToLong(i -> slots.id(targets[i])).toArray());
  }

  private void combine() {
    if (totals == null) {
      totals = Columns.allocate(message.sent(), limit);
      reached = new ReachedTargets(limit);
    }
    var logged = new MessageBlock(channel, Arrays.copyOf(entries, size), objects, null);
    combiner.deliver(
        MessageBlock.batch(List.of(logged), requireNonNull(reached), target -> {}),
        totals,
        frame,
        false);
    size = 0;
  }

  private void resend(int target) {
    if (totals instanceof int[] ints) {
      send(target, ints[target]);
    } else if (totals instanceof double[] doubles) {
      send(target, Double.doubleToRawLongBits(doubles[target]));
    } else if (totals instanceof long[] longs) {
      send(target, longs[target]);
    } else if (totals instanceof float[] floats) {
      send(target, Float.floatToRawIntBits(floats[target]));
    } else {
      send(target, ((boolean[]) requireNonNull(totals))[target] ? 1 : 0);
    }
  }

  private void reserve() {
    if (size + 2 > entries.length) {
      grow();
    }
  }

  private void grow() {
    entries = Arrays.copyOf(entries, Math.multiplyExact(entries.length, 2));
    objects = aggregator.holdsObjects ? Arrays.copyOf(objects, entries.length) : objects;
  }
}
