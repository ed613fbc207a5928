package dev.flashlang.spark.internal.task;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.graph.Directory;
import dev.flashlang.spark.internal.graph.Layout;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that a run has at some time.
 *
 * @param origins for each vertex that {@code group} made, the graph's vertex whose id it reports
 */
public record RunVertices(
    BroadcastValue<Directory> directory, @Nullable BroadcastValue<int[]> origins, Layout layout)
    implements Serializable {

  /** Fetches the broadcast parts. */
  public VertexNames names() {
    Directory known = directory.get();
    return new VertexNames(
        known.ids(), known::label, origins == null ? ArrayOps.NO_VERTICES : origins.get());
  }
}
