package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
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

  /** The next stage, if its body can run while this one's messages are delivered. */
  final @Nullable StagePlan afterScatter;

  /** The next stage, if {@link #gather} runs its body too. */
  final @Nullable StagePlan afterGather;

  StagePlan(Stage stage, @Nullable StagePlan next, Program program, MessageBuffers buffers) {
    this.stage = stage;
    valueTypes = stage.values().stream().map(Stage.Value::type).toList();
    Kernel own = stage.body();
    body =
        own == null
            ? null
            : new KernelSequence(
                program, List.of(own), messages(own, program, buffers), false, null);
    Stage.Push push = stage.push();
    if (push == null) {
      scatter = null;
      bodyThenScatter = null;
      gather = null;
      afterScatter = null;
      afterGather = null;
      return;
    }
    KernelMessages.Reach reach =
        stage.ending() == Ending.EDGES ? KernelMessages.Reach.EDGES : KernelMessages.Reach.VERTICES;
    var messages = new KernelMessages(push.scatter(), reach, push.reachedBy(), program, buffers);
    scatter =
        new KernelSequence(program, List.of(push.scatter()), messages, false, push.direction());
    bodyThenScatter =
        own == null
            ? null
            : new KernelSequence(
                program, List.of(own, push.scatter()), messages, false, push.direction());

    Kernel following = next == null ? null : next.stage.body();
    // A delivery has at most 64 chunks and knows no degrees, so it takes only a light body along.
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
                null);
  }

  /** Returns the collector for the body. The arguments are those of {@link PassCollector#ofSet}. */
  PassCollector<?> collector(boolean dense, int limit) {
    Reduction reduction = Reduction.of(stage.ending());
    if (reduction != null) {
      return PassCollector.ofReduction(reduction, valueTypes);
    }
    return valueTypes.isEmpty()
        ? PassCollector.ofSet(dense, limit)
        : PassCollector.ofTable(valueTypes, limit);
  }

  private static @Nullable KernelMessages messages(
      Kernel kernel, Program program, MessageBuffers buffers) {
    return kernel.messages().isEmpty()
        ? null
        : new KernelMessages(kernel, KernelMessages.Reach.NOTHING, -1, program, buffers);
  }
}
