package dev.flashlang.internal.storage.segment;

/**
 * The running sums of the vertices' degrees. It keeps only one for each group of vertices, which
 * saves a {@code long} for each vertex. A group's loop is a method of its own, which the JIT
 * compiles much sooner than one long loop.
 */
public final class DegreeSums {
  private static final int GROUP = 64;

  private final int[] degrees;
  private final long[] beforeGroup;

  public DegreeSums(int[] degrees) {
    this.degrees = degrees;
    beforeGroup = new long[degrees.length / GROUP + 1];
    for (int group = 1; group < beforeGroup.length; group++) {
      beforeGroup[group] = beforeGroup[group - 1] + sum((group - 1) * GROUP, group * GROUP);
    }
  }

  /** Returns the sum of the degrees below {@code vertex}, which may be the vertex count. */
  public long before(int vertex) {
    return beforeGroup[vertex / GROUP] + sum(vertex - vertex % GROUP, vertex);
  }

  /** Fills the offsets of a segment whose lowest vertex is {@code first}. */
  public void fillOffsets(int first, int[] offsets) {
    int rows = offsets.length - 1;
    for (int row = 0; row < rows; row += GROUP) {
      accumulate(first, offsets, row, row + Math.min(rows - row, GROUP));
    }
  }

  private long sum(int from, int to) {
    long sum = 0;
    for (int v = from; v < to; v++) {
      sum += degrees[v];
    }
    return sum;
  }

  private void accumulate(int first, int[] offsets, int from, int to) {
    int offset = offsets[from];
    for (int row = from; row < to; row++) {
      offset += degrees[first + row];
      offsets[row + 1] = offset;
    }
  }
}
