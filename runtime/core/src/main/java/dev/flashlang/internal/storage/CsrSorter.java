package dev.flashlang.internal.storage;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.segment.BucketSorter;
import dev.flashlang.internal.storage.segment.SegmentArrays;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Segment;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sorts edges into rows, with no memory for each edge beside the result.
 *
 * <p>Writing each entry straight to its row would miss the cache every time. So entries first go to
 * their <i>bucket</i>, a range of rows that fits in cache, with the row's low bits packed above the
 * target's. Then each bucket is sorted where it lies. Both steps are stable, so the result does not
 * depend on the number of threads.
 *
 * <p>If the rows have an array of edge ids, it receives each edge's position in the source.
 */
final class CsrSorter {
  /** In the rows of which ends an edge gets an entry. */
  enum Ends {
    SOURCE,
    TARGET,
    /** Both, though a loop gets only one entry. */
    EITHER;

    static Ends of(boolean directed) {
      return directed ? SOURCE : EITHER;
    }
  }

  private static final int BUCKET_ENTRY_BITS = 15;
  private static final int LEAST_EDGES_IN_A_SLICE = 1 << 15;
  private static final int COUNTERS = 1 << 20;

  private final EdgeSource source;
  private final int vertexCount;
  private final Ends rows;
  private final Csr.SideArrays sideArrays;
  private final int targetBits;
  private final int rowBits;
  private final int buckets;
  private final int slices;

  CsrSorter(
      EdgeSource source, int vertexCount, long edgeCount, Ends rows, Csr.SideArrays sideArrays) {
    this.source = source;
    this.vertexCount = vertexCount;
    this.rows = rows;
    this.sideArrays = sideArrays;
    targetBits = SegmentSize.bitsFor(vertexCount);
    long entries = rows == Ends.EITHER ? 2 * edgeCount : edgeCount;
    int cached = BUCKET_ENTRY_BITS - SegmentSize.bitsFor(entries / Math.max(1, vertexCount));
    int spare = Math.min(Integer.SIZE - 1 - targetBits, targetBits);
    rowBits = Math.max(0, Math.min(Math.min(cached, spare), SegmentSize.maxBits()));
    buckets = SegmentSize.count(vertexCount, rowBits);
    int affordable = Math.max(2, Math.max(COUNTERS, vertexCount / 2) / buckets);
    long worthwhile = edgeCount / LEAST_EDGES_IN_A_SLICE + 1;
    slices = (int) Math.min(worthwhile, Math.min(affordable, 4 * Pool.threads()));
  }

  /** Returns rows sorted by target, then by weight, then by position in the source. */
  Csr sort() {
    return build(false);
  }

  /** Returns the rows of a source that brings each row's entries in their final order. */
  Csr distribute() {
    return build(true);
  }

  private Csr build(boolean ordered) {
    long[][] cursors = new long[slices][];
    long[] edgesBefore = new long[slices + 1];
    Pool.forEach(
        slices,
        slice -> {
          long[] counts = new long[buckets];
          cursors[slice] = counts;
          source.read(slice, slices, batch -> edgesBefore[slice + 1] += count(batch, counts));
        });
    long[] before = new long[buckets + 1];
    for (int slice = 0; slice < slices; slice++) {
      edgesBefore[slice + 1] += edgesBefore[slice];
      for (int bucket = 0; bucket < buckets; bucket++) {
        before[bucket + 1] += cursors[slice][bucket];
      }
    }
    for (int bucket = 0; bucket < buckets; bucket++) {
      before[bucket + 1] += before[bucket];
    }
    Csr csr =
        Csr.allocateBlocks(
            vertexCount,
            rowBits,
            v -> before[v == vertexCount ? buckets : v >>> rowBits],
            sideArrays);
    for (int bucket = 0; bucket < buckets; bucket++) {
      long position = start(csr, before, bucket);
      for (long[] cursor : cursors) {
        long count = cursor[bucket];
        cursor[bucket] = position;
        position += count;
      }
    }
    Pool.forEach(
        slices,
        slice ->
            source.read(
                slice,
                slices,
                batch -> {
                  scatter(batch, csr, cursors[slice], (int) edgesBefore[slice]);
                  edgesBefore[slice] += batch.size;
                }));
    sortBuckets(csr, before, ordered);
    return csr;
  }

  private int count(EdgeBatch batch, long[] counts) {
    int[] owners = rows == Ends.TARGET ? batch.targets : batch.sources;
    for (int i = 0; i < batch.size; i++) {
      counts[owners[i] >>> rowBits]++;
    }
    if (rows == Ends.EITHER) {
      int[] others = batch.targets;
      for (int i = 0; i < batch.size; i++) {
        if (others[i] != owners[i]) {
          counts[others[i] >>> rowBits]++;
        }
      }
    }
    return batch.size;
  }

  private void scatter(EdgeBatch batch, Csr csr, long[] cursor, int firstEdge) {
    int[] owners = rows == Ends.TARGET ? batch.targets : batch.sources;
    int[] others = rows == Ends.TARGET ? batch.sources : batch.targets;
    boolean mirrored = rows == Ends.EITHER;
    boolean bare = sideArrays.weights() == WeightType.NONE && !sideArrays.edgeIds();
    for (int i = 0; i < batch.size; i++) {
      int owner = owners[i];
      int other = others[i];
      int position = place(csr, cursor, owner, other);
      if (!bare) {
        fill(csr.segment(owner), position, batch.weight(i), firstEdge + i);
      }
      if (mirrored && owner != other) {
        position = place(csr, cursor, other, owner);
        if (!bare) {
          fill(csr.segment(other), position, batch.weight(i), firstEdge + i);
        }
      }
    }
  }

  private int place(Csr csr, long[] cursor, int row, int entry) {
    int position = (int) cursor[row >>> rowBits]++;
    csr.segment(row).targets()[position] = ((row & ((1 << rowBits) - 1)) << targetBits) | entry;
    return position;
  }

  private static void fill(Segment segment, int position, double weight, int edge) {
    SegmentArrays.setWeight(segment, position, weight);
    int[] edgeIds = segment.edgeIds();
    if (edgeIds != null) {
      edgeIds[position] = edge;
    }
  }

  private void sortBuckets(Csr csr, long[] before, boolean ordered) {
    int stride = Math.max(1, buckets >>> 12);
    var next = new AtomicInteger();
    // Each task keeps one sorter, and so one set of scratch arrays, for all that it claims.
    Pool.forEach(
        Math.min(slices, Pool.threads()),
        task -> {
          var sorter = new BucketSorter(targetBits, rowBits, ordered);
          for (int from = next.getAndAdd(stride);
              from >= 0 && from < buckets;
              from = next.getAndAdd(stride)) {
            for (int bucket = from; bucket - from < stride && bucket < buckets; bucket++) {
              int first = bucket << rowBits;
              sorter.sort(
                  csr.segment(first),
                  first,
                  Math.min(vertexCount - first, 1 << rowBits),
                  start(csr, before, bucket),
                  (int) (before[bucket + 1] - before[bucket]));
            }
          }
        });
  }

  /** Returns where a bucket starts in its segment. */
  private int start(Csr csr, long[] before, int bucket) {
    return (int) (before[bucket] - before[csr.segment(bucket << rowBits).first() >>> rowBits]);
  }
}
