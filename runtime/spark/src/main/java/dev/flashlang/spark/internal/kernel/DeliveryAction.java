package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.aggregate.Aggregations;
import dev.flashlang.internal.engine.aggregate.MessageAggregator;
import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Slices;
import dev.flashlang.kernel.Stage;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.task.Action;
import dev.flashlang.spark.internal.task.Task;
import dev.flashlang.spark.internal.task.TaskFailure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stores the aggregates of a kernel's messages. Both ends of an edge get its messages and aggregate
 * them alike, so their copies of an edge property never need comparing.
 *
 * @param reached for a push, the handle of the set that it reached
 */
public record DeliveryAction(KernelReference call, int reached) implements Action {
  @Override
  public void apply(Task task) {
    if (!call.combines(task.program)) {
      deliver(task, null);
      return;
    }
    try (var columns = new TaskColumns(task, call.kernelOf(task.program))) {
      var frame = new TaskFrame(task, call, columns, new Borrower(Map.of()));
      deliver(task, frame);
      if (frame.borrower.hasMissed() || !frame.rows.isEmpty()) {
        throw new TaskFailure.Signal(
            -1,
            new Refusal(
                "the function of a reduce reads a vertex's list or edges, or writes a row: send"
                    + " what it needs with the message"));
      }
    }
  }

  private void deliver(Task task, @Nullable TaskFrame frame) {
    List<Message> channels = call.channels(task.program);
    Stage.Push push = call.pushes() ? call.stageOf(task.program).push() : null;
    boolean spreads = call.stageOf(task.program).ending() == Ending.SPREAD;
    // Combiners must not see any of the new values.
    var written = new HashMap<Integer, Object>();
    int[] all = ArrayOps.NO_VERTICES;
    for (int channel = 0; channel < channels.size(); channel++) {
      Message message = channels.get(channel);
      MessageAggregator aggregator =
          spreads
              ? Aggregations.ofSpread(message, task.program.combiners())
              : Aggregations.of(message, task.program.combiners());
      List<MessageBlock> blocks = received(task, channel, aggregator.width);
      if (blocks.isEmpty()) {
        continue;
      }
      boolean toEdges = call.addressesEdges(task.program, message);
      int length = toEdges ? task.edges().size() : task.end - task.first;
      int property = message.property();
      Object column =
          property < 0
              ? new boolean[length]
              : written.computeIfAbsent(property, p -> ArrayOps.slice(task.columns[p], 0, length));
      int[] vertex = {-1};
      MessageBatch batch =
          MessageBlock.batch(
              blocks,
              new ReachedTargets(length),
              target -> vertex[0] = toEdges || target < 0 ? -1 : task.first + target);
      aggregator.reserve(length, false);
      guard(task, frame, () -> aggregator.deliver(batch, column, frame, false), () -> vertex[0]);
      if (push != null && (spreads || property < 0 || channel == push.reachedBy())) {
        int[] targets = batch.targets().get();
        all = Slices.union(all, 0, all.length, targets, 0, targets.length);
      }
    }
    written.forEach((property, column) -> task.columns[property] = column);
    if (push != null) {
      task.hold(
          reached,
          call.stageOf(task.program).ending() == Ending.EDGES
              ? EdgeSlots.owned(task, all)
              : IntStream.of(all).map(target -> task.first + target).toArray());
    }
  }

  /** Returns a channel's messages, with the edges that they name by id turned into slots. */
  private static List<MessageBlock> received(Task task, int channel, int width) {
    List<MessageBlock> blocks =
        task.received(MessageBlock.class).stream()
            .filter(block -> block.channel() == channel)
            .toList();
    for (MessageBlock block : blocks) {
      long[] ids = block.edgeIds();
      long[] known = ids == null ? null : task.edgeIds();
      for (int i = 0; ids != null && i < ids.length; i++) {
        block.entries()[i * width] |= (long) Arrays.binarySearch(known, ids[i]) << 32;
      }
    }
    return blocks;
  }

  /** Runs a delivery. An exception of the user's code in it names the {@code vertex} at hand. */
  private static void guard(
      Task task, @Nullable TaskFrame frame, Runnable delivery, IntSupplier vertex) {
    IntSupplier code =
        () -> {
          delivery.run();
          return 0;
        };
    try {
      if (frame == null) {
        task.guard(code::getAsInt);
      } else {
        frame.enter(code);
      }
    } catch (TaskFailure.Signal signal) {
      throw new TaskFailure.Signal(vertex.getAsInt(), signal.getCause());
    }
  }
}
