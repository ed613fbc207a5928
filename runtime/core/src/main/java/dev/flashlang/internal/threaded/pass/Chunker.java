package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.internal.engine.set.UnsortedSet;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the sets of one run into chunks of about equal work. */
@SuppressWarnings("EnumOrdinal") // arrays by direction, which are read in every round
final class Chunker {
  /** Leaves room in a batch for stretching a slice to the end of a block of 64 vertex indexes. */
  private static final int MAX_SLICE = WorkerFrame.BATCH - 64;

  /** In a graph with no higher degree, the mean is estimate enough. */
  private static final int EVEN_DEGREE = 32;

  private static final int SLICE_WORK = 768;
  private static final int MOST_SLICE_WORK = 2048;
  private static final int SLICES_OF_A_WORKER = 16;
  private static final int SPAN_EDGES = 1 << 16;
  private static final int HEAVY_SPAN = 256;
  private static final int HEAVY_SPAN_EDGES = 1 << 12;

  /** A heavy kernel's set is cut into about this many slices, until they would be whole blocks. */
  private static final int HEAVY_SLICES = 256;

  private static final int DIRECTIONS = Direction.values().length;

  private final RunState state;
  private final int grain;
  private final int hubDegree;
  private final @Nullable Csr[] edges = new Csr[DIRECTIONS];
  private final int[] @Nullable [] spans = new int[2 * (DIRECTIONS + 1)][];
  private int spannedLimit;

  // A push asks twice about its frontier.
  private @Nullable IndexSet sampled;
  private @Nullable Direction sampledAlong;
  private long sampledEdges;

  Chunker(RunState state, Tuning tuning) {
    this.state = state;
    grain = Math.min(tuning.grain(), MAX_SLICE);
    hubDegree = tuning.hubDegree();
  }

  /** Returns the chunks in which a copy of columns runs on {@code set}. */
  Chunks cut(IndexSet set) {
    return set.size() <= IndexSet.sparseSize(state.vertexLimit())
            || (grain > 0 && state.vertexLimit() <= 128)
        ? new Chunks.OfList(set.toArray(), grain > 0 ? grain : MAX_SLICE, true, false, set.size())
        : new Chunks.OfSpans(set, spans(null, false), set.size());
  }

  /**
   * Returns the chunks in which {@code sequence} runs on {@code set}.
   *
   * @param order what its batches must be like
   */
  Chunks cut(KernelSequence sequence, IndexSet set, BatchOrder order) {
    int size = set.size();
    Direction balance = sequence.balance;
    long work = size + (balance == null ? 0 : edgesOf(set, balance));
    int limit = state.vertexLimit();
    boolean isSparse = size <= IndexSet.sparseSize(limit);
    boolean isListed =
        isSparse
            || (sequence.wantsSmallBatches() && size <= limit / 2)
            || (sequence.heavy && size <= 64 * HEAVY_SLICES)
            || (grain > 0 && limit <= 128);
    Csr withHubs =
        balance != null && order != BatchOrder.WHOLE_BLOCKS && hasHubs(balance)
            ? edges(balance)
            : null;
    int partLength = sequence.splitsHubs ? hubDegree / 2 : Integer.MAX_VALUE;
    if (!isListed) {
      int[] starts = spans(balance, sequence.heavy);
      var chunks =
          new Chunks.OfSpans(
              set instanceof UnsortedSet unsorted ? unsorted.sorted() : set, starts, work);
      return withHubs == null
          ? chunks
          : HubChunks.of(chunks, hubsOfSpans(set, starts, withHubs), withHubs, partLength);
    }
    long fitting =
        sequence.heavy
            ? Math.min(64, size / HEAVY_SLICES)
            : size * sliceWork(work) / Math.max(1, work);
    int length = grain > 0 ? grain : (int) Math.max(1, Math.min(MAX_SLICE, fitting));
    int[] unsorted =
        order == BatchOrder.ANY && (isSparse || grain > 0) && set instanceof UnsortedSet listed
            ? listed.unsorted()
            : null;
    int[] members = unsorted == null ? set.toArray() : unsorted;
    var chunks =
        new Chunks.OfList(
            members, length, unsorted == null, order == BatchOrder.WHOLE_BLOCKS, work);
    return withHubs == null
        ? chunks
        : HubChunks.of(
            chunks, hubsOfList(members, unsorted == null, length, withHubs), withHubs, partLength);
  }

  /** Returns the work of a slice: little in a small pass, so that its workers end together. */
  private static long sliceWork(long work) {
    return Math.max(
        SLICE_WORK, Math.min(MOST_SLICE_WORK, work / SLICES_OF_A_WORKER / Pool.threads()));
  }

  private List<HubChunks.Hub> hubsOfSpans(IndexSet set, int[] starts, Csr csr) {
    List<HubChunks.Hub> hubs = new ArrayList<>();
    for (int vertex : grain > 0 ? set.toArray() : csr.degrees().hubs()) {
      if (isHub(vertex, csr) && set.contains(vertex)) {
        hubs.add(new HubChunks.Hub(SortedLists.lowerBound(starts, vertex + 1) - 1, vertex));
      }
    }
    return hubs;
  }

  private List<HubChunks.Hub> hubsOfList(int[] members, boolean isSorted, int length, Csr csr) {
    List<HubChunks.Hub> hubs = new ArrayList<>();
    int[] all = csr.degrees().hubs();
    boolean searches = isSorted && grain == 0 && all.length < members.length;
    for (int i = 0; i < (searches ? all.length : members.length); i++) {
      int position = searches ? Arrays.binarySearch(members, all[i]) : i;
      if (position >= 0 && isHub(members[position], csr)) {
        hubs.add(new HubChunks.Hub(position / length, members[position]));
      }
    }
    return hubs;
  }

  boolean hasHubs(Direction direction) {
    return edges(direction).degrees().greatest() > hubDegree;
  }

  private boolean isHub(int vertex, Csr csr) {
    return vertex < state.graphVertices() && csr.degree(vertex) > hubDegree;
  }

  /** Returns how many entries the set's vertices have: exactly for few, and else roughly. */
  @SuppressWarnings("ReferenceEquality") // it only saves sampling the same set again
  long edgesOf(IndexSet set, Direction direction) {
    Csr csr = edges(direction);
    int vertices = state.graphVertices();
    if (set.isRange()) {
      return csr.entriesBefore(Math.min(vertices, set.last() + 1))
          - csr.entriesBefore(Math.min(vertices, set.first()));
    }
    if (csr.degrees().greatest() <= EVEN_DEGREE && grain == 0) {
      // A sample would cost a cache miss for each vertex, on one thread and in every round.
      return (long) ((double) set.size() * csr.entryCount() / Math.max(1, vertices));
    }
    if (set != sampled || direction != sampledAlong) {
      sampledEdges = sampleEdges(set, csr);
      sampled = set;
      sampledAlong = direction;
    }
    return sampledEdges;
  }

  private long sampleEdges(IndexSet set, Csr csr) {
    int vertices = state.graphVertices();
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
