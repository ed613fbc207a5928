package dev.flashlang.spark.internal.kernel;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.state.NamedMembers;
import dev.flashlang.internal.engine.state.VertexNames;
import org.jspecify.annotations.Nullable;

/** A captured set in an executor. */
final class CapturedMembers extends NamedMembers {
  private final long size;
  private final boolean @Nullable [] flags;
  private int @Nullable [] array;

  /** Takes a flag for each vertex, or {@code null} for the set of all the graph's vertices. */
  CapturedMembers(VertexNames names, long size, boolean @Nullable [] flags) {
    super(names);
    this.size = size;
    this.flags = flags;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean contains(int vertex) {
    return vertex >= 0 && (flags == null ? vertex < size : flags[vertex]);
  }

  @Override
  public int[] toArray() {
    if (array == null) {
      array = ArrayOps.rowsWhere(flags == null ? (int) size : flags.length, this::contains);
    }
    return array;
  }
}
