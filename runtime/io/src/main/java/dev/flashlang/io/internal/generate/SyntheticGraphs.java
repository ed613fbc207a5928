package dev.flashlang.io.internal.generate;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.EdgeBatch;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import java.util.Arrays;
import java.util.function.Supplier;

/** Makes simple undirected graphs. Each edge and each weight is a function of the seed alone. */
public final class SyntheticGraphs {
  private static final int EDGES_FOR_A_VERTEX = 16;
  private static final int MAX_WEIGHT = 255;

  // At the peak there are two copies of an edge, of eight bytes each.
  private static final int PEAK_BYTES_FOR_AN_EDGE = 16;
  private static final int PEAK_BYTES_FOR_A_VERTEX = 20;

  // The Graph500 quadrants 0.57, 0.19, 0.19 and 0.05, cumulated, as shares of 16 bits.
  private static final int A = (int) Math.round(0.57 * 0x10000);
  private static final int A_B = (int) Math.round(0.76 * 0x10000);
  private static final int A_B_C = (int) Math.round(0.95 * 0x10000);
  private static final int LEVELS_IN_A_DRAW = 4;
  private static final int DRAWS_FOR_AN_EDGE = 8;

  private final SplitMixSequence ends;
  private final SplitMixSequence order;
  private final SplitMixSequence weights;

  /** Adds the edges that belong to one index of the generator's sequence. */
  @FunctionalInterface
  private interface Step {
    void add(long number, EdgeBatch batch);
  }

  public SyntheticGraphs(long seed) {
    var root = new SplitMixSequence(seed);
    ends = root.fork(0);
    order = root.fork(1);
    weights = root.fork(2);
  }

  public GraphData kronecker(int scale) {
    int vertices = 1 << scale;
    long edges = (long) EDGES_FOR_A_VERTEX * vertices;
    return finish(
        vertices,
        edges,
        () -> {
          int[] ids = shuffle(vertices);
          return collect(vertices, edges, (edge, batch) -> descend(edge, scale, ids, batch));
        });
  }

  public GraphData uniform(int scale) {
    int vertices = 1 << scale;
    long edges = (long) EDGES_FOR_A_VERTEX * vertices;
    Step step =
        (edge, batch) -> {
          long bits = ends.at(edge);
          batch.add((int) bits & (vertices - 1), (int) (bits >>> 32) & (vertices - 1));
        };
    return finish(vertices, edges, () -> collect(vertices, edges, step));
  }

  public GraphData grid(int side) {
    int vertices = side * side;
    Step step =
        (number, batch) -> {
          int v = (int) number;
          if (v % side < side - 1) {
            batch.add(v, v + 1);
          }
          if (v < vertices - side) {
            batch.add(v, v + side);
          }
        };
    return finish(vertices, 2L * side * (side - 1), () -> collect(vertices, vertices, step));
  }

  /** Picks a quadrant of the adjacency matrix at each level, without a branch. */
  private void descend(long edge, int scale, int[] ids, EdgeBatch batch) {
    int row = 0;
    int column = 0;
    int draws = (scale + LEVELS_IN_A_DRAW - 1) / LEVELS_IN_A_DRAW;
    for (int draw = 0; draw < draws; draw++) {
      long bits = ends.at(edge * DRAWS_FOR_AN_EDGE + draw);
      for (int level = 0; level < LEVELS_IN_A_DRAW; level++) {
        int share = (int) (bits >>> (16 * level)) & 0xffff;
        int lower = (A_B - 1 - share) >>> 31;
        row = (row << 1) | lower;
        column = (column << 1) | ((((A - 1 - share) ^ (A_B_C - 1 - share)) >>> 31) ^ lower);
      }
    }
    batch.add(ids[row & (ids.length - 1)], ids[column & (ids.length - 1)]);
  }

  private int[] shuffle(int count) {
    int[] ids = new int[count];
    Arrays.setAll(ids, v -> v);
    for (int i = count - 1; i > 0; i--) {
      int j = order.below(i + 1, i);
      int id = ids[j];
      ids[j] = ids[i];
      ids[i] = id;
    }
    return ids;
  }

  private static GraphData collect(int vertices, long steps, Step step) {
    var builder = new GraphBuilder();
    builder.setDirected(false);
    for (int v = 0; v < vertices; v++) {
      builder.addVertex(v);
    }
    int size = EdgeBatch.TYPICAL_SIZE;
    Pool.forEach(
        (int) ((steps + size - 1) / size),
        task -> {
          var batch = new EdgeBatch(size);
          long end = Math.min(steps, (task + 1L) * size);
          for (long number = (long) task * size; number < end; number++) {
            step.add(number, batch);
          }
          builder.addEdges(batch);
        });
    return builder.build();
  }

  /**
   * Weighs the edges after the repeats are gone. Of repeated edges the lightest is kept, so
   * weighing them first would favour small weights.
   */
  private GraphData finish(int vertices, long edges, Supplier<GraphData> raw) {
    long peak = PEAK_BYTES_FOR_AN_EDGE * edges + (long) PEAK_BYTES_FOR_A_VERTEX * vertices;
    return GraphTooLargeException.guard(
        edges, peak, () -> raw.get().simple().withWeights(this::weight));
  }

  private int weight(int source, int target) {
    long pair = ((long) Math.min(source, target) << 32) | Math.max(source, target);
    return 1 + weights.below(MAX_WEIGHT, pair);
  }
}
