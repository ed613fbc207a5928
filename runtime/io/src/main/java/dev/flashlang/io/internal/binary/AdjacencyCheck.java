package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.kernel.Segment;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Checks what compiled programs take for granted: that neighbours are sorted and in range, and that
 * an undirected edge is stored at both its ends. An instance covers one range of vertices.
 *
 * <p>The last is checked without a lookup. Each entry from u to v adds a term to a balance, which
 * the entry from v to u takes away. The term is (v - u)((u + 1)(v + 1) + w), where w is the bits of
 * the weight. Unlike v - u alone, it does not add up to zero around a triangle whose edges are
 * stored at one end.
 */
final class AdjacencyCheck {
  private final int vertexCount;

  private boolean isMisplaced;
  private long loops;
  private long balance;

  private AdjacencyCheck(int vertexCount) {
    this.vertexCount = vertexCount;
  }

  /** Returns the number of edges in rows that are sorted, in range and, if undirected, mirrored. */
  static long countEdges(Csr rows, boolean directed) throws DamagedFileException {
    Queue<AdjacencyCheck> ranges = new ConcurrentLinkedQueue<>();
    rows.forEachRange(
        (segment, from, to) -> {
          var range = new AdjacencyCheck(rows.vertexCount());
          range.checkRows(segment, from, to);
          ranges.add(range);
        });
    var whole = new AdjacencyCheck(rows.vertexCount());
    for (AdjacencyCheck range : ranges) {
      whole.isMisplaced |= range.isMisplaced;
      whole.loops += range.loops;
      whole.balance += range.balance;
    }
    if (whole.isMisplaced) {
      throw damaged("the neighbours of a vertex are out of order or out of range");
    }
    if (!directed && whole.balance != 0) {
      throw damaged("an undirected edge is not the same from both ends");
    }
    return directed ? rows.entryCount() : (rows.entryCount() + whole.loops) / 2;
  }

  private void checkRows(Segment segment, int from, int to) {
    int[] offsets = segment.offsets();
    int first = segment.first();
    for (int v = from; v < to; v++) {
      int start = offsets[v - first];
      int end = offsets[v - first + 1];
      if (start < end) {
        checkRow(segment, v, start, end);
      }
    }
  }

  private void checkRow(Segment segment, int vertex, int start, int end) {
    int[] targets = segment.targets();
    float[] narrow = segment.narrowWeights();
    double[] wide = segment.wideWeights();
    int previous = -1;
    long sum = 0;
    for (int i = start; i < end; i++) {
      int target = targets[i];
      if (target <= previous) {
        checkParallelEdge(segment, i, previous);
      }
      previous = target;
      long factor = (vertex + 1L) * (target + 1L);
      if (narrow != null) {
        factor += Float.floatToIntBits(narrow[i]);
      } else if (wide != null) {
        factor += Long.reverseBytes(Double.doubleToLongBits(wide[i]));
      }
      sum += ((long) target - vertex) * factor;
      if (target == vertex) {
        loops++;
      }
    }
    isMisplaced |= previous >= vertexCount;
    balance += sum;
  }

  /** An entry that does not ascend must repeat the one before, and be no lighter. */
  private void checkParallelEdge(Segment segment, int position, int previous) {
    int target = segment.targets()[position];
    isMisplaced |=
        target < 0
            || target != previous
            || Double.compare(segment.weight(position - 1), segment.weight(position)) > 0;
  }
}
