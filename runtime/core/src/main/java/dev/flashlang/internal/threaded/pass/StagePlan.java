package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.threaded.direct.DirectMessages;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sequences of kernels in which one stage can run. */
final class StagePlan {
  final Stage stage;
  final List<ValueType> valueTypes;
  final @Nullable KernelSequence body;
  final @Nullable KernelSequence scatter;
  final @Nullable KernelSequence bodyThenScatter;
  final @Nullable KernelSequence gather;

  /** Whether nothing can tell in which order the body takes its vertices. */
  final boolean hidesOrder;

  /** Whether the scatter can combine its messages at once. */
  final boolean goesDirect;

  /** What a direct scatter costs, and what storing its aggregates does. */
  final CostEstimate directCost = new CostEstimate(false);

  final CostEstimate storeCost = new CostEstimate(false);

  /** The next stage, if its body can run while this one's messages are delivered. */
  final @Nullable StagePlan afterScatter;

  /** The next stage, if {@link #gather} runs its body too. */
  final @Nullable StagePlan afterGather;

  StagePlan(Stage stage, @Nullable StagePlan next, Program program, MessageBuffers buffers) {
    this.stage = stage;
    var types = new ArrayList<ValueType>();
    for (Stage.Value value : stage.values()) {
      types.add(value.type());
    }
    valueTypes = List.copyOf(types);
    Kernel own = stage.body();
    body =
        own == null
            ? null
            : new KernelSequence(
                program, List.of(own), messages(own, program, buffers), false, null, false);
    hidesOrder =
        own != null
            && own.purity() == Purity.TOTAL
            && own.shadows().isEmpty()
            && own.messages().isEmpty()
            && (valueTypes.isEmpty() || stage.ending() == Ending.SUM_LONG);
    Stage.Push push = stage.push();
    goesDirect = push != null && DirectMessages.canTake(stage, program);
    if (push == null) {
      scatter = null;
      bodyThenScatter = null;
      gather = null;
      afterScatter = null;
      afterGather = null;
      return;
    }
    KernelMessages.Reach reach =
        stage.ending() == Ending.EDGES
            ? KernelMessages.Reach.EDGES
            : stage.ending() == Ending.SPREAD
                ? KernelMessages.Reach.CHANGES
                : KernelMessages.Reach.VERTICES;
    var messages = new KernelMessages(push.scatter(), reach, push.reachedBy(), program, buffers);
    Direction along = push.splitsAlong() == null ? push.direction() : push.splitsAlong();
    scatter =
        new KernelSequence(
            program, List.of(push.scatter()), messages, false, along, push.splitsAlong() != null);
    bodyThenScatter =
        own == null
            ? null
            : new KernelSequence(
                program, List.of(own, push.scatter()), messages, false, along, false);

    Kernel following = next == null ? null : next.stage.body();
    // A delivery knows no degrees, so it takes only a light body along.
    boolean isLight = following != null && !following.heavy() && !following.followsEdges();
    afterScatter = isLight && next.stage.afterScatter() && !messages.reachesEdges() ? next : null;

    Kernel gathering = push.gather();
    boolean joins =
        following != null
            && gathering != null
            && next.stage.afterGather()
            && gathering.shadows().isEmpty();
    afterGather = joins ? next : null;
    gather =
        gathering == null
            ? null
            : new KernelSequence(
                program,
                joins ? List.of(gathering, following) : List.of(gathering),
                messages(gathering, program, buffers),
                true,
                null,
                false);
  }

  /** Returns what the body needs of its batches, once it has been prepared. */
  BatchOrder bodyOrder(SharedFrameState frameState) {
    if (stage.ending() == Ending.SUM_DOUBLE) {
      return BatchOrder.WHOLE_BLOCKS;
    }
    return hidesOrder && frameState.isOneSegment() ? BatchOrder.ANY : BatchOrder.ASCENDING;
  }

  /** Returns the collector for the body, in a pass of some chunks. */
  PassCollector<?> collector(int chunks, boolean isDense, boolean isSorted, int limit) {
    Reduction reduction = Reduction.of(stage.ending());
    if (reduction != null) {
      return new PassCollector.OfReduction(reduction, valueTypes, chunks);
    }
    if (!valueTypes.isEmpty()) {
      return new PassCollector.OfTable(valueTypes, chunks, limit);
    }
    return isDense
        ? new PassCollector.OfBitmap(limit)
        : new PassCollector.OfList(chunks, limit, isSorted);
  }

  private static @Nullable KernelMessages messages(
      Kernel kernel, Program program, MessageBuffers buffers) {
    return kernel.messages().isEmpty()
        ? null
        : new KernelMessages(kernel, KernelMessages.Reach.NOTHING, -1, program, buffers);
  }
}
