package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.set.SortedLists;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which partition owns which vertices. The vertices that {@code group} makes extend the last range.
 *
 * @param starts the first vertex of each partition, then the number of vertices
 */
public record VertexRanges(int[] starts) implements Serializable {
  /** What a vertex costs beside its edges, in entries. */
  private static final int COST_OF_A_VERTEX = 4;

  /** Cuts the vertices into ranges of about equal cost. */
  public static VertexRanges balanced(int vertices, IntToLongFunction degree, int partitions) {
    long total = IntStream.range(0, vertices).mapToLong(degree).sum();
    double broadcast = (total + (double) COST_OF_A_VERTEX * vertices) / partitions;
    int[] starts = new int[partitions + 1];
    int vertex = 0;
    long cost = 0;
    for (int partition = 1; partition < partitions; partition++) {
      while (vertex < vertices && cost < broadcast * partition) {
        cost += degree.applyAsLong(vertex++) + COST_OF_A_VERTEX;
      }
      starts[partition] = vertex;
    }
    starts[partitions] = vertices;
    return new VertexRanges(starts);
  }

  public int partitions() {
    return starts.length - 1;
  }

  /** Returns a bound above every vertex. */
  public int limit() {
    return starts[partitions()];
  }

  public int start(int partition) {
    return starts[partition];
  }

  public int end(int partition) {
    return starts[partition + 1];
  }

  public int size(int partition) {
    return end(partition) - start(partition);
  }

  /** Returns the partition of a vertex. */
  public int owner(int vertex) {
    return Math.min(SortedLists.lowerBound(starts, vertex + 1), partitions()) - 1;
  }

  /** Returns the ranges with {@code count} more vertices in the last. */
  public VertexRanges extended(int count) {
    int[] extended = starts.clone();
    extended[partitions()] = Math.addExact(limit(), count);
    return new VertexRanges(extended);
  }

  /** Returns the part of some ascending vertices that a partition owns. */
  public int[] owned(int[] vertices, int partition) {
    return Arrays.copyOfRange(
        vertices,
        SortedLists.lowerBound(vertices, start(partition)),
        SortedLists.lowerBound(vertices, end(partition)));
  }

  /**
   * Returns for each partition the rows that name one of its vertices, ascending.
   *
   * @param ends a vertex for each row
   * @param otherEnds a second one, which may be the same array
   */
  public int[][] split(int[] ends, int[] otherEnds) {
    var rows = new IntStream.Builder[partitions()];
    Arrays.setAll(rows, partition -> IntStream.builder());
    for (int row = 0; row < ends.length; row++) {
      int owner = owner(ends[row]);
      int otherOwner = ends == otherEnds ? owner : owner(otherEnds[row]);
      rows[owner].add(row);
      if (otherOwner != owner) {
        rows[otherOwner].add(row);
      }
    }
    return Stream.of(rows).map(builder -> builder.build().toArray()).toArray(int[][]::new);
  }

  /** Returns the same cuts, for the graph of the ascending vertices {@code kept}. */
  VertexRanges select(int[] kept) {
    return new VertexRanges(
        IntStream.of(starts).map(start -> SortedLists.lowerBound(kept, start)).toArray());
  }
}
