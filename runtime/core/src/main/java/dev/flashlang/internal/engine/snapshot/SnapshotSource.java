package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;
import org.jspecify.annotations.Nullable;

/** What snapshots read from a run. A vertex is its index. */
public interface SnapshotSource {
  Program program();

  /** Refuses a thread that must not wait for the run, because the run is waiting for it. */
  default void checkCaller() {}

  /** Returns a bound above every vertex. */
  int vertexLimit();

  /**
   * Returns a number that changes whenever a property may have.
   *
   * @throws IllegalStateException if the properties can no longer be read
   */
  long epoch();

  /** Returns a property, with a vertex as an {@code Integer} and a list as an {@code int[]}. */
  @Nullable Object value(int property, int index);

  long id(int vertex);

  String key(int vertex);

  String label(int vertex);

  /** Returns a vertex as a sink receives it, and {@code null} for -1. */
  @Nullable Object cell(int vertex);

  /** Returns a segment that holds the edges of {@code vertex}. */
  Segment segment(int vertex, Direction direction, boolean withEdgeIds);

  String edgeLabel(int edgeId);

  /** Returns the exception for reading a gap in the weights. */
  RuntimeException missingWeight(int source, int target);
}
