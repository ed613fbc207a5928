package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;

/**
 * The id, key and label of every vertex: the one part of a graph that every process holds.
 *
 * @param table the labels, and no property
 */
public record VertexDirectory(VertexIds ids, StaticTable table) {

  VertexDirectory select(int[] kept) {
    return new VertexDirectory(ids.select(kept), table.select(kept));
  }
}
