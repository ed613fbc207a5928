package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.internal.threaded.state.WarmUp;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Kernel;
import org.jspecify.annotations.Nullable;

/** What all frames of a run show to kernels. The calling thread sets it between passes. */
@SuppressWarnings("EnumOrdinal") // an array by direction is one load in a kernel's inner loop
public final class SharedFrameState {
  private static final Object[] NOTHING = {};

  public final RunState state;
  public final FailureTracker failures = new FailureTracker();
  public final WarmUp warmUp;
  final DriverObjects<?> objects;
  final RunSinks sinks;

  /** By the direction's ordinal. */
  final @Nullable Adjacency[] adjacencies = new Adjacency[Direction.values().length];

  final MaskedColumn offers = new MaskedColumn();
  @Nullable Object[] captured = NOTHING;
  long @Nullable [] frontier;
  public @Nullable BlockedNeighbourSums totals;

  /** The new vertex of each member of the latest {@code group}. */
  public int[] groups = new int[0];

  private boolean hasSeveralSegments;
  private final boolean[] haveEdgeIds = new boolean[adjacencies.length];

  public SharedFrameState(RunState state, DriverObjects<?> objects, Tuning tuning) {
    warmUp = new WarmUp(state.program(), tuning);
    this.state = state;
    this.objects = objects;
    sinks = new RunSinks(state.program().classes().get(0));
  }

  /** Starts a chain on the current thread. */
  public void startChain(@Nullable Object[] values) {
    failures.enter();
    warmUp.startChain();
    captured = values;
  }

  /** Lets go of what the chain captured. */
  public void endChain() {
    captured = NOTHING;
    warmUp.endChain();
  }

  /** Sets a bit for each sender of a gather, or {@code null} for all vertices or no gather. */
  public void setFrontier(long @Nullable [] senders) {
    if (offers.wasUsed()) {
      Recorder.note(Traversal.MASKED);
    }
    frontier = senders;
    offers.forget();
  }

  /** Returns whether the driver has passed this very object, or a null, with the chain. */
  public boolean isCaptured(@Nullable Object object) {
    for (Object value : captured) {
      if (value == object) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether all vertices lie in one segment of each adjacency that has been shown. */
  public boolean isOneSegment() {
    return !hasSeveralSegments && state.vertexLimit() == state.graphVertices();
  }

  /** Shows the adjacencies that a kernel walks. */
  public void show(Kernel kernel) {
    for (Direction direction : Direction.values()) {
      if (kernel.walksOwn().contains(direction) || kernel.walksOther().contains(direction)) {
        show(direction, kernel.needsEdgeIds());
      }
    }
  }

  /** Shows an adjacency. Edge ids stay once any kernel has asked for them. */
  private void show(Direction direction, boolean withEdgeIds) {
    int index = direction.ordinal();
    adjacencies[index] = state.adjacency(direction, withEdgeIds || haveEdgeIds[index]);
    haveEdgeIds[index] |= withEdgeIds;
    hasSeveralSegments |=
        state.graph().adjacency(direction, haveEdgeIds[index]).segments().size() > 1;
  }
}
