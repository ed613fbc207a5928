package dev.flashlang.io.internal.binary;

import static dev.flashlang.io.internal.binary.DamagedFileException.damaged;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Segment;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Checks what compiled programs take for granted: that neighbours are sorted and in range, and that
 * an undirected edge is stored at both its ends. An instance covers one range of vertices.
 *
 * <p>The last is checked without a lookup. Each entry from u to v adds a term to a balance, which
 * the entry from v to u takes away. The terms are polynomials, so that a row needs only a few sums
 * over its entries.
 */
final class AdjacencyCheck {
  private final int vertexCount;

  /** Negative once an entry is out of order or out of range. */
  private int signs;

  private long loops;
  private long balance;

  private AdjacencyCheck(int vertexCount) {
    this.vertexCount = vertexCount;
  }

  /** Returns the number of edges in rows that are sorted, in range and, if undirected, mirrored. */
  static long countEdges(Csr rows, boolean directed) throws DamagedFileException {
    boolean weighted = rows.weightType() != WeightType.NONE;
    Queue<AdjacencyCheck> ranges = new ConcurrentLinkedQueue<>();
    rows.forEachRange(
        (segment, from, to) -> {
          var range = new AdjacencyCheck(rows.vertexCount());
          for (int v = from; v < to; v++) {
            range.checkTargets(segment, v);
            if (weighted) {
              range.checkWeights(segment, v);
            }
          }
          ranges.add(range);
        });
    var whole = new AdjacencyCheck(rows.vertexCount());
    for (AdjacencyCheck range : ranges) {
      whole.signs |= range.signs;
      whole.loops += range.loops;
      whole.balance += range.balance;
    }
    if (whole.signs < 0) {
      throw damaged("the neighbours of a vertex are out of order or out of range");
    }
    if (!directed && whole.balance != 0) {
      throw damaged("an undirected edge is not the same from both ends");
    }
    return directed ? rows.entryCount() : (rows.entryCount() + whole.loops) / 2;
  }

  /**
   * The term is (u + 1)(v + 1)(v - u). It is zero only for a loop, and unlike v - u alone it does
   * not add up to zero around a triangle whose edges are stored at one end.
   */
  private void checkTargets(Segment segment, int vertex) {
    int[] targets = segment.targets();
    int start = segment.start(vertex);
    int end = segment.end(vertex);
    int previous = 0;
    int faults = 0;
    long sum = 0;
    long squares = 0;
    for (int i = start; i < end; i++) {
      int target = targets[i];
      faults |= target | (target - previous);
      previous = target;
      sum += target;
      squares += (long) target * target;
      if (target == vertex) {
        loops++;
      }
    }
    signs |= faults | (vertexCount - 1 - previous);
    balance += (vertex + 1L) * (squares + sum - vertex * (sum + end - start));
  }

  /** The term is (v - u) times the bits of the weight. Parallel edges come lightest first. */
  private void checkWeights(Segment segment, int vertex) {
    int[] targets = segment.targets();
    int end = segment.end(vertex);
    int previous = -1;
    long sum = 0;
    for (int i = segment.start(vertex); i < end; i++) {
      int target = targets[i];
      double weight = segment.weight(i);
      if (target == previous && Double.compare(segment.weight(Math.max(0, i - 1)), weight) > 0) {
        signs = -1;
      }
      previous = target;
      sum += (target - vertex) * Long.reverseBytes(Double.doubleToLongBits(weight));
    }
    balance += sum;
  }
}
