package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.StageRecord;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrames;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.FreeSpread;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Stage;
import org.jspecify.annotations.Nullable;

/** Chooses how each free spread of a run goes, and takes it back if its checks fail. */
public final class SpreadRunner {
  private final SharedFrameState frameState;
  private final RunState state;
  private final WorkerFrames frames;
  private final Tuning tuning;

  public SpreadRunner(SharedFrameState frameState, WorkerFrames frames, Tuning tuning) {
    this.frameState = frameState;
    this.frames = frames;
    this.tuning = tuning;
    state = frameState.state;
  }

  /**
   * Returns the senders and every vertex that has changed, or {@code null}, with every value as it
   * was, if the spread must run in rounds.
   */
  public @Nullable IndexSet run(Stage.Push push, IndexSet senders) {
    FreeSpread free = push.free();
    if (free == null || senders.size() == 0) {
      return null;
    }
    // The proof takes it that asking a captured set cannot throw.
    if (frameState.isCaptured(null)) {
      return giveUp("it has captured a null");
    }
    if (copiesWithinComponents(free, senders)) {
      long visited =
          new ComponentSpread(
                  AtomicColumn.of(free.kernel().messages().get(0), state), state.graph())
              .run(free.comparesVertices());
      if (visited >= 0) {
        Recorder.note(Traversal.UNION_FIND);
        frames.of(0).vertices += senders.size();
        frames.of(0).entries += visited;
        return senders;
      }
    }
    return inPlace(push, free, senders);
  }

  private boolean copiesWithinComponents(FreeSpread free, IndexSet senders) {
    Direction along = free.copiesAlong();
    return along != null
        && (along == Direction.BOTH || !state.graph().isDirected())
        && senders.size() == state.graphVertices()
        && senders.last() < state.graphVertices();
  }

  private @Nullable IndexSet inPlace(Stage.Push push, FreeSpread free, IndexSet senders) {
    Recorder.note(Traversal.IN_PLACE);
    frameState.show(free.kernel());
    var plan = new SpreadPlan(push, frameState, tuning);
    String objection;
    state.setProvisional(free.kernel().purity() == Purity.OPAQUE);
    try {
      objection = new OrderedSpread(plan, frameState, frames, tuning).run(senders);
    } finally {
      state.setProvisional(false);
    }
    if (objection != null) {
      plan.start.restore();
      return giveUp(objection);
    }

    return senders.size() == state.vertexLimit()
        ? senders
        : SetAlgebra.UNION.apply(senders, plan.start.changed(), state.vertexLimit());
  }

  private static @Nullable IndexSet giveUp(String objection) {
    StageRecord stage = Recorder.stage();
    if (stage != null) {
      stage.objection = stage.givenUp++ == 0 ? objection : stage.objection;
    }
    return null;
  }
}
