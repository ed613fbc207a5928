package dev.flashlang.internal.threaded.frame;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Frame#totals} of one kernel, for a column that is too large for the cache.
 *
 * <p>Neighbours are sorted, so one traversal can add those in the first range of vertices, and the
 * next can go on from there. Each traversal reads only its range of the column, and the order of
 * addition is the kernel's own. Whether that repays reading the edges again depends on the machine
 * and the graph, so passes are timed both ways. The first runs without totals, and shows which are
 * wanted.
 */
public final class BlockedNeighbourSums {
  /** The vertices of a range, unless that would make too many ranges. */
  private static final int RANGE = 1 << 20;

  private static final int MAX_RANGES = 4;

  /** A shorter column fits the last cache well enough that ranges gain nothing. */
  private static final int LEAST_VERTICES = 3 * RANGE;

  /** Graphs of lower degree are mostly meshes, in which neighbours are near each other. */
  private static final int LEAST_DEGREE = 8;

  /** One pass in this many takes the slower way, in case its time was bad luck. */
  private static final int RETRY = 16;

  private record Request(int property, Direction direction) {}

  private volatile @Nullable Request wanted;
  private @Nullable Request made;
  private double[] sums = new double[0];

  /** For each range but the last, and each vertex, where its neighbours in that range end. */
  private int[][] ends = new int[0][];

  private long passes;
  private long start;
  private long bestWith = Long.MAX_VALUE;
  private long bestWithout = Long.MAX_VALUE;

  /** Returns whether totals may be worth making for a pass over {@code set}. */
  public static boolean suit(IndexSet set, RunState state, Tuning tuning) {
    int vertices = state.graphVertices();
    return state.vertexLimit() == vertices
        && (tuning.grain() > 0 || (vertices > LEAST_VERTICES && set.size() == vertices));
  }

  /** Returns the totals if they were made for this pass, and else notes that they are wanted. */
  double @Nullable [] of(int property, Direction direction) {
    Request ready = made;
    if (ready != null && ready.property == property && ready.direction == direction) {
      return sums;
    }
    if (wanted == null) {
      wanted = new Request(property, direction);
    }
    return null;
  }

  /** Starts a pass, and makes the totals unless the kernel has been faster without them. */
  public void begin(RunState state, Tuning tuning) {
    start = System.nanoTime();
    Request request = wanted;
    if (request == null) {
      return;
    }
    Csr edges = state.graph().adjacency(request.direction, false);
    if (tuning.grain() == 0 && !pay(edges)) {
      return;
    }
    if (ends.length == 0) {
      split(edges);
    }
    double[] column = (double[]) state.properties().columns()[request.property];
    for (int i = 0; i <= ends.length; i++) {
      int range = i;
      edges.forEachRange((segment, from, to) -> add(column, range, segment, from, to));
    }
    made = request;
    Recorder.note(Traversal.PRESUMMED);
  }

  /** Ends a pass. */
  public void end() {
    long nanos = System.nanoTime() - start;
    if (made == null) {
      bestWithout = Math.min(bestWithout, nanos);
    } else {
      bestWith = Math.min(bestWith, nanos);
    }
    made = null;
  }

  /**
   * Returns whether the next pass should use totals. The first that does also has to split the
   * lists, so the second always does too.
   */
  private boolean pay(Csr edges) {
    passes++;
    boolean wins = passes <= 2 || bestWith < bestWithout;
    return edges.entryCount() / edges.vertexCount() >= LEAST_DEGREE
        && wins != (passes % RETRY == 0);
  }

  private void split(Csr edges) {
    int vertices = edges.vertexCount();
    int ranges = Math.max(2, Math.min(MAX_RANGES, vertices / RANGE));
    sums = new double[vertices];
    ends = new int[ranges - 1][vertices];
    edges.forEachRange(
        (segment, from, to) -> {
          for (int range = 0; range < ends.length; range++) {
            int bound = (int) ((range + 1L) * vertices / ranges);
            for (int v = from; v < to; v++) {
              ends[range][v] = Csr.lowerBound(segment, v, bound);
            }
          }
        });
  }

  /** Adds the neighbours in one range to the sums of some vertices. */
  private void add(double[] column, int range, Segment segment, int from, int to) {
    boolean isFirst = range == 0;
    boolean isLast = range == ends.length;
    int[] targets = segment.targets();
    int[] starts = isFirst ? segment.offsets() : ends[range - 1];
    int[] stops = isLast ? segment.offsets() : ends[range];
    int startShift = isFirst ? segment.first() : 0;
    int stopShift = isLast ? segment.first() - 1 : 0;
    double[] into = sums;
    if (isFirst) {
      Arrays.fill(into, from, to, 0);
    }
    for (int v = from; v < to; v++) {
      double sum = into[v];
      for (int i = starts[v - startShift], stop = stops[v - stopShift]; i < stop; i++) {
        sum += column[targets[i]];
      }
      into[v] = sum;
    }
  }
}
