package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import dev.flashlang.kernel.Program;
import org.jspecify.annotations.Nullable;

/**
 * What a snapshot needs of its run, to lead to further snapshots.
 *
 * @param <P> the program
 */
public interface SnapshotFactory<P extends Vertex<P>> {
  /** Returns the exception for mixing two runs. */
  static IllegalArgumentException otherRun(String what) {
    return new IllegalArgumentException(
        "this "
            + what
            + " belongs to another run: each call of graph.vertices(...) starts its own."
            + " Cross over by id(), or with Graph.withProperty");
  }

  SnapshotSource source();

  /** Returns the snapshot of a vertex. */
  P vertex(int index);

  /**
   * Returns a snapshot of an edge.
   *
   * @param edgeClass a position in {@link Program#classes()}, or 0 for a plain edge
   * @param backwards whether the route leads to the source
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // edgeClass stands for E
  <E extends Edge<P>> E edge(
      int edgeClass, int id, int from, int to, double weight, boolean backwards);

  /** Returns the index of a snapshot, or -1 for {@code null}. Refuses one of another run. */
  int indexOf(@Nullable Object snapshot);

  /** Returns the indexes of a snapshot or a {@code Vertices}. Refuses those of another run. */
  int[] indexesOf(Object route);
}
