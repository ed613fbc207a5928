package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.state.RunState;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Direction;
import org.jspecify.annotations.Nullable;

/** What all frames of a run show to kernels. The caller sets it between passes. */
@SuppressWarnings("EnumOrdinal") // an array by direction is one load in a kernel's inner loop
final class Scene {
  static final Object[] NOTHING = {};

  final RunState state;
  final Captures captures;

  /** By the direction's ordinal. */
  final @Nullable Adjacency[] adjacencies = new Adjacency[Direction.values().length];

  final RunSinks sinks;

  @Nullable Object[] captured = NOTHING;
  long @Nullable [] frontier;
  final Offers offers = new Offers();
  @Nullable Totals totals;

  /** By member, for the latest {@code group}. */
  int[] groups = new int[0];

  private final boolean[] haveEdgeIds = new boolean[adjacencies.length];

  Scene(RunState state, Captures captures) {
    this.state = state;
    this.captures = captures;
    sinks = new RunSinks(state.program().classes().get(0));
  }

  /** Returns whether the driver has passed this very object, or a null, with the chain. */
  boolean isCaptured(@Nullable Object object) {
    for (Object value : captured) {
      if (value == object) {
        return true;
      }
    }
    return false;
  }

  /** Shows an adjacency. Edge ids stay once any kernel has asked for them. */
  void show(Direction direction, boolean withEdgeIds) {
    int index = direction.ordinal();
    adjacencies[index] = state.adjacency(direction, withEdgeIds || haveEdgeIds[index]);
    haveEdgeIds[index] |= withEdgeIds;
  }
}
