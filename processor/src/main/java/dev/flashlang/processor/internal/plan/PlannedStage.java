package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a set: a body, then perhaps a push.
 *
 * @param barrier why it does not share the pass of the stage before, if there is one
 * @param afterScatter whether the body may run while the last stage's mail is delivered
 * @param afterGather whether the body may run in the last stage's gather
 */
public record PlannedStage(
    @Nullable String barrier,
    @Nullable PlannedKernel body,
    boolean afterScatter,
    boolean afterGather,
    @Nullable PlannedPush push) {

  /** Returns what each operator does in it: those of the body, and then the push. */
  public List<OperatorPass> passes() {
    return Stream.concat(
            Stream.ofNullable(body).flatMap(PlannedKernel::passes),
            Stream.ofNullable(push).map(PlannedPush::pass))
        .toList();
  }

  public OperatorPass last() {
    return passes().get(passes().size() - 1);
  }

  public StageEnding ending() {
    return StageEnding.of(last());
  }
}
