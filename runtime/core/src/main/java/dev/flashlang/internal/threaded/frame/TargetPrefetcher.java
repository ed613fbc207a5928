package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Brings the column that a scatter tests on its targets into the cache, a batch ahead.
 *
 * <p>The scatter's loop is too long for the processor to run far ahead in it, so its cache misses
 * come almost one after another. Java has no prefetch instruction, but a loop that does nothing
 * except load has many misses in flight at once.
 */
public final class TargetPrefetcher {
  /** The most targets to load for. Their cache lines should fit in the second level. */
  private static final int TARGETS = 1 << 14;

  /** The column of a smaller graph stays in the cache by itself. */
  private static final int LEAST_VERTICES = 1 << 19;

  /** In a graph of lower degree, the first and the last target stand for a whole row. */
  private static final int LEAST_DENSE_DEGREE = 8;

  private final Csr edges;
  private final int property;
  private final boolean isDense;

  private TargetPrefetcher(Csr edges, int property, boolean isDense) {
    this.edges = edges;
    this.property = property;
    this.isDense = isDense;
  }

  /**
   * Returns the prefetcher for a scatter along whole lists of edges, unless it would not pay. Of
   * several columns, the first test would usually spare the kernel the others.
   */
  public static @Nullable TargetPrefetcher of(
      Kernel scatter, Direction direction, RunState state, Tuning tuning) {
    int tested = -1;
    for (int index : scatter.readsOther()) {
      Property property = state.program().properties().get(index);
      if (property.owner() == 0 && property.type() != ValueType.BOOLEAN) {
        if (tested >= 0) {
          return null;
        }
        tested = index;
      }
    }
    int vertices = state.graphVertices();
    if (tested < 0 || state.vertexLimit() != vertices || vertices == 0) {
      return null;
    }
    Csr edges = state.graph().adjacency(direction, false);
    boolean isDense = edges.entryCount() / vertices >= LEAST_DENSE_DEGREE;
    boolean pays = vertices >= LEAST_VERTICES;
    return pays || tuning.grain() > 0 ? new TargetPrefetcher(edges, tested, isDense) : null;
  }

  /** Returns whether it loads so much that batches must be small, even those of a dense set. */
  public boolean isDense() {
    return isDense;
  }

  /** Loads for the first {@code count} vertices of the frame's batch. */
  public void run(WorkerFrame frame, int count) {
    int[] targets = frame.targets(isDense ? TARGETS : 2 * WorkerFrame.BATCH);
    int found =
        isDense ? allTargets(frame, count, targets) : outerTargets(frame.batch, count, targets);
    frame.loaded = load(frame.column(property), targets, found);
  }

  private int allTargets(WorkerFrame frame, int count, int[] targets) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      int vertex = frame.batch[i];
      Segment segment = edges.segment(vertex);
      int start = segment.start(vertex) + frame.firstEntry();
      int length =
          Math.min(
              Math.min(segment.end(vertex) - start, frame.entryLimit() - frame.firstEntry()),
              targets.length - found);
      System.arraycopy(segment.targets(), start, targets, found, length);
      found += length;
    }
    return found;
  }

  private int outerTargets(int[] batch, int count, int[] targets) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      int vertex = batch[i];
      Segment segment = edges.segment(vertex);
      int start = segment.start(vertex);
      int end = segment.end(vertex);
      if (start < end) {
        targets[found++] = segment.targets()[start];
        targets[found++] = segment.targets()[end - 1];
      }
    }
    return found;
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
