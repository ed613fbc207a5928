package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.VertexIds;
import java.io.Serializable;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The id, key and label of every vertex: the one part of a graph that every process holds. */
public final class Directory implements Serializable {
  private final int count;
  private final long firstId;
  private final long @Nullable [] listedIds;
  private final String @Nullable [] keys;
  private final Sheet labels;
  private transient volatile @Nullable VertexIds ids;

  /** Takes the ids, and the labels if any vertex has one. */
  Directory(VertexIds ids, @Nullable Attribute labels) {
    count = ids.count();
    firstId = count == 0 ? 0 : ids.id(0);
    listedIds = ids.isConsecutive() ? null : IntStream.range(0, count).mapToLong(ids::id).toArray();
    keys =
        ids.isNumeric()
            ? null
            : IntStream.range(0, count).mapToObj(ids::key).toArray(String[]::new);
    this.labels = new Sheet(labels, Map.of());
  }

  public VertexIds ids() {
    VertexIds known = ids;
    if (known == null) {
      known = listedIds == null ? VertexIds.range(firstId, count) : VertexIds.of(listedIds);
      known = keys == null ? known : VertexIds.ofKeys(keys, known);
      ids = known;
    }
    return known;
  }

  /** Returns the label of a vertex, or the empty string. */
  public String label(int vertex) {
    return labels.label(vertex);
  }

  /** Returns this graph's vertex with the key of a vertex of {@code other}, or -1. */
  public int translate(Directory other, int vertex) {
    if (other == this) {
      return vertex;
    }
    return keys == null && other.keys == null
        ? ids().indexOf(other.ids().id(vertex))
        : ids().indexOf(other.ids().key(vertex));
  }

  @Nullable Attribute labels() {
    return labels.labels();
  }

  Directory select(int[] kept) {
    VertexIds selected = VertexIds.of(IntStream.of(kept).mapToLong(ids()::id).toArray());
    return new Directory(
        keys == null
            ? selected
            : VertexIds.ofKeys((String[]) ArrayOps.gather(keys, kept, 0), selected),
        labels.select(kept).labels());
  }
}
