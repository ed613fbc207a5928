package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.aggregate.Update;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Direction;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs a spread in which every vertex sends its own value unchanged, over edges that lead both
 * ways. Each vertex then ends with the best value of its component.
 */
final class ComponentSpread {
  private static final int BLOCK = 1 << 12;

  private final AtomicColumn column;
  private final GraphData graph;
  private final int vertices;

  /** Work on the vertices from {@code from} and below {@code to}, which says whether they pass. */
  @FunctionalInterface
  private interface Range {
    boolean run(int from, int to);
  }

  ComponentSpread(AtomicColumn column, GraphData graph) {
    this.column = column;
    this.graph = graph;
    vertices = graph.vertexCount();
  }

  /** Returns how many edges it has visited, or -1 if some value needs the checks of another way. */
  long run(boolean refusesNull) {
    boolean holdsOwnIndexes =
        column.update == Update.LOWER
            && column.array instanceof int[] ints
            && all((from, to) -> areIndexes(ints, from, to));
    if (!holdsOwnIndexes && !all((from, to) -> areOrdinary(refusesNull, from, to))) {
      return -1;
    }
    // Reversing the edges of a directed graph would take longer than visiting them all.
    boolean isSymmetric = !graph.isDirected() || graph.hasAdjacency(Direction.BOTH);
    int[] roots = holdsOwnIndexes ? (int[]) column.array : new int[vertices];
    long visited =
        new Forest(graph.adjacency(isSymmetric ? Direction.BOTH : Direction.OUT, false), roots)
            .grow(isSymmetric);
    if (!holdsOwnIndexes) {
      all((from, to) -> offerToRoots(roots, from, to));
      all((from, to) -> copyFromRoots(roots, from, to));
    }
    return visited;
  }

  private boolean all(Range range) {
    var passes = new AtomicBoolean(true);
    Pool.forEach(
        (vertices - 1) / BLOCK + 1,
        block -> {
          if (passes.get()
              && !range.run(block * BLOCK, (int) Math.min(vertices, (block + 1L) * BLOCK))) {
            passes.set(false);
          }
        });
    return passes.get();
  }

  private static boolean areIndexes(int[] values, int from, int to) {
    int differences = 0;
    for (int v = from; v < to; v++) {
      differences |= values[v] ^ v;
    }
    return differences == 0;
  }

  private boolean areOrdinary(boolean refusesNull, int from, int to) {
    for (int v = from; v < to; v++) {
      long bits = column.get(v);
      if (column.isNaN(bits) || (refusesNull && bits < 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean offerToRoots(int[] roots, int from, int to) {
    for (int v = from; v < to; v++) {
      column.offer(roots[v], column.get(v));
    }
    return true;
  }

  private boolean copyFromRoots(int[] roots, int from, int to) {
    for (int v = from; v < to; v++) {
      if (roots[v] != v) {
        column.set(v, column.get(roots[v]));
      }
    }
    return true;
  }
}
