package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.state.RunStatus;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;
import org.jspecify.annotations.Nullable;

/** What snapshots read from a run. A vertex is its index. */
public interface SnapshotSource {
  Program program();

  VertexNames names();

  RunStatus status();

  /** Refuses a thread that must not wait for the run, because the run is waiting for it. */
  default void checkCaller() {}

  /** Returns the object whose monitor is held while a snapshot is filled in. */
  default Object monitor() {
    return this;
  }

  /** Returns a property of a vertex or an edge, boxed as {@link ValueTypes#get} does. */
  @Nullable Object value(int property, int index);

  /** Returns a segment that holds the edges of {@code vertex}. */
  Segment segment(int vertex, Direction direction, boolean withEdgeIds);

  String edgeLabel(int edgeId);
}
