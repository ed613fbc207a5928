package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.VertexIds;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The id, key and label of every vertex: the one part of a graph that every process holds.
 *
 * @param table the labels, and no property
 */
public record VertexDirectory(VertexIds ids, PortableTable table) {
  /** Takes the ids, and the labels if any vertex has one. */
  VertexDirectory(VertexIds ids, @Nullable PortableColumn labels) {
    this(ids, new PortableTable(labels, Map.of()));
  }

  VertexDirectory select(int[] kept) {
    return new VertexDirectory(ids.select(kept), table.select(kept));
  }
}
