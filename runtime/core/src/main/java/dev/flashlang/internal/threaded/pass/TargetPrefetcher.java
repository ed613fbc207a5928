package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings the column that a scatter tests on its targets into the cache, a batch ahead.
 *
 * <p>The scatter's loop is too long for the processor to run far ahead in it, so its cache misses
 * come almost one after another. Java has no prefetch instruction, but a loop that does nothing
 * except load has many misses in flight at once.
 */
final class TargetPrefetcher {
  /** The most targets to load for. Their cache lines should fit in the second level. */
  private static final int TARGETS = 1 << 14;

  /** The column of a smaller graph stays in the cache by itself. */
  private static final int LEAST_VERTICES = 1 << 19;

  /** Graphs of lower degree are mostly meshes, in which neighbours are near each other. */
  private static final int LEAST_DEGREE = 8;

  private final Csr edges;
  private final int property;

  private TargetPrefetcher(Csr edges, int property) {
    this.edges = edges;
    this.property = property;
  }

  /**
   * Returns the prefetcher for a scatter along whole lists of edges, unless it would not pay. Of
   * several columns, the first test would usually spare the kernel the others.
   */
  static @Nullable TargetPrefetcher of(
      Kernel scatter, Direction direction, RunState state, Tuning tuning) {
    List<Property> properties = state.program().properties();
    List<Integer> read =
        scatter.readsOther().stream()
            .filter(index -> properties.get(index).owner() == 0)
            .filter(index -> properties.get(index).type() != ValueType.BOOLEAN)
            .toList();
    int vertices = state.graphVertices();
    if (read.size() != 1 || state.vertexLimit() != vertices) {
      return null;
    }
    Csr edges = state.graph().adjacency(direction, false);
    boolean pays = vertices >= LEAST_VERTICES && edges.entryCount() / vertices >= LEAST_DEGREE;
    return pays || tuning.grain() > 0 ? new TargetPrefetcher(edges, read.get(0)) : null;
  }

  /** Loads for the first {@code count} vertices of the frame's batch. */
  void run(WorkerFrame frame, int count) {
    int[] targets = frame.targets(TARGETS);
    int found = 0;
    for (int i = 0; i < count; i++) {
      int vertex = frame.batch[i];
      Segment segment = edges.segment(vertex);
      int start = segment.start(vertex);
      int length = Math.min(segment.end(vertex) - start, targets.length - found);
      System.arraycopy(segment.targets(), start, targets, found, length);
      found += length;
    }
    frame.loaded = load(frame.column(property), targets, found);
  }

  private static long load(Object column, int[] indexes, int count) {
    long loaded = 0;
    if (column instanceof int[] ints) {
      for (int i = 0; i < count; i++) {
        loaded += ints[indexes[i]];
      }
    } else if (column instanceof double[] doubles) {
      for (int i = 0; i < count; i++) {
        loaded += Double.doubleToRawLongBits(doubles[indexes[i]]);
      }
    } else if (column instanceof long[] longs) {
      for (int i = 0; i < count; i++) {
        loaded += longs[indexes[i]];
      }
    } else if (column instanceof float[] floats) {
      for (int i = 0; i < count; i++) {
        loaded += Float.floatToRawIntBits(floats[indexes[i]]);
      }
    }
    return loaded;
  }
}
