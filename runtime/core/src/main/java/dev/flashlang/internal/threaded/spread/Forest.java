package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.ChunkClaims;
import dev.flashlang.kernel.Segment;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds the lowest vertex of each component, by union-find in which the lower root wins.
 *
 * <p>It follows Afforest, by Sutton et al.: two edges of each vertex make one giant tree in most
 * graphs, and only the vertices outside that tree need to look at their other edges.
 */
final class Forest {
  private static final VarHandle PARENTS = MethodHandles.arrayElementVarHandle(int[].class);
  private static final int SAMPLE = 63;

  /** Small, so that the loops are called often and compiled soon. */
  private static final int BLOCK = 1 << 10;

  private final Csr edges;
  private final int[] parents;
  private final int vertices;
  private final AtomicLong visited = new AtomicLong();
  private int giant = -1;

  /** The passes over all vertices. */
  private enum Phase {
    HOOK,
    JOIN_LAST,
    FLATTEN,
    JOIN_REST
  }

  /** Takes the array that is to hold each vertex's root. */
  Forest(Csr edges, int[] parents) {
    this.edges = edges;
    this.parents = parents;
    vertices = edges.vertexCount();
  }

  /**
   * Fills in the roots, and returns how many edges it has visited.
   *
   * @param isSymmetric whether each edge is stored at both its ends
   */
  long grow(boolean isSymmetric) {
    run(Phase.HOOK);
    if (isSymmetric) {
      run(Phase.JOIN_LAST);
      run(Phase.FLATTEN);
      giant = commonestRoot();
    }
    run(Phase.JOIN_REST);
    run(Phase.FLATTEN);
    return visited.get();
  }

  private void run(Phase phase) {
    int blocks = (vertices - 1) / BLOCK + 1;
    int slots = Math.min(Pool.threads(), (blocks + 7) / 8);
    var claims = new ChunkClaims(0, blocks, slots);
    Pool.share(
        slots,
        slot -> {
          long entries = 0;
          for (int block = claims.claim(slot); block >= 0; block = claims.claim(slot)) {
            entries +=
                runBlock(phase, block * BLOCK, (int) Math.min(vertices, (block + 1L) * BLOCK));
          }
          visited.addAndGet(entries);
        });
    Failures.checkInterrupt();
  }

  private long runBlock(Phase phase, int first, int end) {
    long entries = 0;
    for (int from = first; from < end; ) {
      int to = Math.min(end, edges.segmentEnd(from));
      Segment segment = edges.segment(from);
      entries +=
          switch (phase) {
            case HOOK -> hook(segment, from, to);
            case JOIN_LAST -> joinLast(segment, from, to);
            case FLATTEN -> flatten(from, to);
            case JOIN_REST -> joinRest(segment, from, to);
          };
      from = to;
    }
    return entries;
  }

  /** Makes the lowest neighbour the parent, if it is lower. No other thread reads these yet. */
  private long hook(Segment segment, int from, int to) {
    int[] targets = segment.targets();
    int count = 0;
    for (int v = from; v < to; v++) {
      int start = segment.start(v);
      boolean hasEdge = start < segment.end(v);
      parents[v] = hasEdge ? Math.min(v, targets[start]) : v;
      count += hasEdge ? 1 : 0;
    }
    return count;
  }

  private long joinLast(Segment segment, int from, int to) {
    int[] targets = segment.targets();
    int count = 0;
    for (int v = from; v < to; v++) {
      int end = segment.end(v);
      if (end > segment.start(v)) {
        join(v, targets[end - 1]);
        count++;
      }
    }
    return count;
  }

  private long joinRest(Segment segment, int from, int to) {
    int[] targets = segment.targets();
    long count = 0;
    for (int v = from; v < to; v++) {
      if (parents[v] != giant) {
        for (int i = segment.start(v), end = segment.end(v); i < end; i++) {
          join(v, targets[i]);
        }
        count += segment.degree(v);
      }
    }
    return count;
  }

  /** Makes each vertex a child of its root. It visits no edge. */
  private long flatten(int from, int to) {
    for (int v = from; v < to; v++) {
      int root = parents[parents[v]];
      while (parents[root] != root) {
        root = parents[root];
      }
      parents[v] = root;
    }
    return 0;
  }

  private void join(int one, int other) {
    int left = parents[one];
    int right = parents[other];
    while (left != right) {
      left = root(left);
      right = root(right);
      int higher = Math.max(left, right);
      if (left == right || PARENTS.compareAndSet(parents, higher, higher, Math.min(left, right))) {
        return;
      }
    }
  }

  /** Halves the path on the way. Racing stores are harmless, since each names some ancestor. */
  private int root(int vertex) {
    int at = vertex;
    for (int above = parents[at]; above != at; above = parents[at]) {
      int next = parents[above];
      if (next != above) {
        parents[at] = next;
      }
      at = next;
    }
    return at;
  }

  /** Returns the root that most of some evenly spread edges lead to. */
  private int commonestRoot() {
    int[] roots = new int[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      roots[i] = parents[Math.min(vertices - 1, edges.vertexAt(edges.entryCount() / SAMPLE * i))];
    }
    int commonest = roots[0];
    int most = 0;
    for (int candidate : roots) {
      int count = 0;
      for (int root : roots) {
        count += root == candidate ? 1 : 0;
      }
      if (count > most) {
        most = count;
        commonest = candidate;
      }
    }
    return commonest;
  }
}
