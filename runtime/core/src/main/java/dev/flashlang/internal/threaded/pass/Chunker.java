package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts the sets of one run into chunks of about equal work. */
@SuppressWarnings("EnumOrdinal") // arrays by direction, which are read in every round
final class Chunker {
  /** Leaves room in a batch for stretching a slice to the end of a block of 64 vertex indexes. */
  private static final int MAX_SLICE = WorkerFrame.BATCH - 64;

  private static final int SLICE_WORK = 1024;
  private static final int SPAN_EDGES = 1 << 16;
  private static final int HEAVY_SPAN = 256;
  private static final int HEAVY_SPAN_EDGES = 1 << 12;

  /** A heavy kernel's set is cut into about this many slices, until they would be whole blocks. */
  private static final int HEAVY_SLICES = 256;

  private static final int DIRECTIONS = Direction.values().length;

  private final RunState state;
  private final int grain;
  private final @Nullable Csr[] edges = new Csr[DIRECTIONS];
  private final int[] @Nullable [] spans = new int[2 * (DIRECTIONS + 1)][];
  private int spannedLimit;

  Chunker(RunState state, Tuning tuning) {
    this.state = state;
    grain = Math.min(tuning.grain(), MAX_SLICE);
  }

  /**
   * Returns the chunks of {@code set}.
   *
   * @param balance the edges that the work follows
   * @param heavy whether one vertex may take far longer than its degree suggests
   * @param fine whether the kernel wants small batches, even from a dense set
   * @param aligned whether each block of 64 vertices must lie in one chunk
   */
  Chunks cut(
      IndexSet set, @Nullable Direction balance, boolean heavy, boolean fine, boolean aligned) {
    int size = set.size();
    if (size <= 1) {
      return Chunks.ofSlices(set.toArray(), 1, false, size);
    }
    long work = size + (balance == null ? 0 : edgesOf(set, balance));
    int limit = state.vertexLimit();
    boolean isListed =
        size <= IndexSet.sparseSize(limit)
            || (fine && size <= limit / 2)
            || (heavy && size <= 64 * HEAVY_SLICES)
            || (grain > 0 && limit <= 128);
    if (!isListed) {
      return Chunks.ofSpans(set, spans(balance, heavy), work);
    }
    long length = heavy ? Math.min(64, size / HEAVY_SLICES) : (long) size * SLICE_WORK / work;
    int clamped = grain > 0 ? grain : (int) Math.max(1, Math.min(MAX_SLICE, length));
    return Chunks.ofSlices(set.toArray(), clamped, aligned, work);
  }

  /** Returns how many entries the set's vertices have: exactly for few, and else from a sample. */
  long edgesOf(IndexSet set, Direction direction) {
    Csr csr = edges(direction);
    int vertices = state.graphVertices();
    if (set.isRange()) {
      return csr.entriesBefore(Math.min(vertices, set.last() + 1))
          - csr.entriesBefore(Math.min(vertices, set.first()));
    }
    int[] sample = set.sample();
    long entries = 0;
    for (int vertex : sample) {
      entries += vertex < vertices ? csr.degree(vertex) : 0;
    }
    return sample.length == set.size()
        ? entries
        : (long) ((double) entries / sample.length * set.size());
  }

  /** Returns the vertices to which an edge in {@code direction} leads. */
  IndexSet reachable(Direction direction) {
    return IndexSets.ofBits(edges(direction.reversed()).occupiedRows());
  }

  Csr edges(Direction direction) {
    Csr csr = edges[direction.ordinal()];
    if (csr == null) {
      csr = state.graph().adjacency(direction, false);
      edges[direction.ordinal()] = csr;
    }
    return csr;
  }

  private int[] spans(@Nullable Direction balance, boolean heavy) {
    if (spannedLimit != state.vertexLimit()) {
      spannedLimit = state.vertexLimit();
      Arrays.fill(spans, null);
    }
    int key = 2 * (balance == null ? DIRECTIONS : balance.ordinal()) + (heavy ? 1 : 0);
    int[] starts = spans[key];
    if (starts == null) {
      int length = grain > 0 ? 64 : heavy ? HEAVY_SPAN : WorkerFrame.BATCH;
      Csr csr = balance == null ? null : edges(balance);
      starts = computeSpans(csr, length, heavy ? HEAVY_SPAN_EDGES : SPAN_EDGES);
      spans[key] = starts;
    }
    return starts;
  }

  /** Halves each span until it has few enough entries. {@code maxLength} is a power of two. */
  private int[] computeSpans(@Nullable Csr csr, int maxLength, int maxEntries) {
    int vertices = state.graphVertices();
    int[] starts = new int[16];
    int count = 1;
    long start = 0;
    while (start < spannedLimit) {
      long end = start + maxLength;
      if (csr != null && start < vertices) {
        long bound = csr.entriesBefore((int) start) + maxEntries;
        while (end - start > 64 && csr.entriesBefore((int) Math.min(vertices, end)) > bound) {
          end = start + (end - start) / 2;
        }
      }
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = (int) Math.min(Integer.MAX_VALUE, end);
      start = end;
    }
    return Arrays.copyOf(starts, count);
  }
}
