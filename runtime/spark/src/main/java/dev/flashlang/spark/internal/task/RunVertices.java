package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.graph.VertexDirectory;
import dev.flashlang.spark.internal.graph.VertexRanges;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that a run has at some time.
 *
 * @param origins for each vertex that {@code group} made, the graph's vertex whose id it reports
 */
public record RunVertices(
    BroadcastValue<VertexDirectory> directory,
    @Nullable BroadcastValue<int[]> origins,
    VertexRanges ranges)
    implements Serializable {

  /** Fetches the broadcast parts. */
  public VertexNames names() {
    VertexDirectory known = directory.get();
    return new VertexNames(
        known.ids(), known.table()::label, origins == null ? ArrayOps.NO_VERTICES : origins.get());
  }
}
