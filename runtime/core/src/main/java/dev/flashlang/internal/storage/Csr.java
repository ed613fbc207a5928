package dev.flashlang.internal.storage;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.storage.container.Lazy;
import dev.flashlang.internal.storage.segment.DegreeSums;
import dev.flashlang.internal.storage.segment.SegmentArrays;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Adjacency;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compressed sparse rows, in segments that each hold the same power of two of vertices. An
 * <i>entry</i> is one neighbour of one vertex.
 */
public final class Csr extends Adjacency {
  private static final int COST_OF_A_TASK = 1 << 16;

  private final int vertexCount;
  private final int shift;
  private final Segment[] segments;

  /** The segment of a graph that has just one, which a kernel then finds with one load. */
  private final @Nullable Segment only;

  private final long[] entriesBeforeSegment;
  private final Lazy<long[]> occupiedRows = new Lazy<>();
  private final Lazy<Degrees> degrees = new Lazy<>();

  /** Work on the vertices from {@code from} and below {@code to}, all of one segment. */
  @FunctionalInterface
  public interface RangeTask {
    void run(Segment segment, int from, int to);
  }

  /** Which arrays a segment has beside its targets, each with a value for every entry. */
  record SideArrays(WeightType weights, boolean edgeIds, boolean incoming) {
    long bytes(long entries) {
      return entries * (Integer.BYTES + weights.bytes() + (edgeIds ? Integer.BYTES : 0))
          + (incoming ? entries / Byte.SIZE : 0);
    }
  }

  private Csr(int vertexCount, int shift, Segment[] segments) {
    this.vertexCount = vertexCount;
    this.shift = shift;
    this.segments = segments;
    only = segments.length == 1 ? segments[0] : null;
    entriesBeforeSegment = new long[segments.length + 1];
    for (int i = 0; i < segments.length; i++) {
      entriesBeforeSegment[i + 1] = entriesBeforeSegment[i] + segments[i].targets().length;
    }
  }

  /** Returns rows of the given lengths, whose targets and weights the caller must fill in. */
  public static Csr allocate(int[] degrees, WeightType weights) {
    return allocate(degrees, new SideArrays(weights, false, false));
  }

  /** Returns rows of the given lengths, whose entries the caller must fill in. */
  static Csr allocate(int[] degrees, SideArrays sideArrays) {
    var sums = new DegreeSums(degrees);
    Csr csr = allocateBlocks(degrees.length, 0, sums::before, sideArrays);
    for (Segment segment : csr.segments) {
      sums.fillOffsets(segment.first(), segment.offsets());
    }
    return csr;
  }

  /**
   * Returns segments in which only the last offset is filled in.
   *
   * @param entriesBefore the entries below a vertex, which is a multiple of 2^blockBits or the last
   */
  static Csr allocateBlocks(
      int vertexCount, int blockBits, IntToLongFunction entriesBefore, SideArrays sideArrays) {
    int shift = SegmentSize.choose(vertexCount, blockBits, entriesBefore);
    var segments = new Segment[SegmentSize.count(vertexCount, shift)];
    int[] sizes = new int[segments.length];
    for (int i = 0; i < sizes.length; i++) {
      int end = (int) Math.min(vertexCount, (i + 1L) << shift);
      sizes[i] = (int) (entriesBefore.applyAsLong(end) - entriesBefore.applyAsLong(i << shift));
    }
    int[][] targets = new int[sizes.length][];
    float[][] narrow = new float[sizes.length][];
    double[][] wide = new double[sizes.length][];
    int[][] edgeIds = new int[sizes.length][];
    // The JVM takes as long to clear new arrays as a file takes to fill them, and clears each on
    // one
    // thread. So a segment's targets are one task, and its side arrays another.
    Pool.forEach(
        2 * sizes.length,
        task -> {
          int i = task / 2;
          if (task % 2 == 0) {
            targets[i] = new int[sizes[i]];
          } else {
            narrow[i] = sideArrays.weights() == WeightType.NARROW ? new float[sizes[i]] : null;
            wide[i] = sideArrays.weights() == WeightType.WIDE ? new double[sizes[i]] : null;
            edgeIds[i] = sideArrays.edgeIds() ? new int[sizes[i]] : null;
          }
        });
    for (int i = 0; i < sizes.length; i++) {
      int first = i << shift;
      int[] offsets = new int[Math.min(vertexCount - first, 1 << shift) + 1];
      offsets[offsets.length - 1] = sizes[i];
      long[] incoming = sideArrays.incoming() ? new long[(sizes[i] >>> 6) + 1] : null;
      segments[i] =
          new Segment(first, offsets, targets[i], narrow[i], wide[i], edgeIds[i], incoming);
    }
    return new Csr(vertexCount, shift, segments);
  }

  @Override
  public Segment segment(int vertex) {
    return only != null ? only : segments[vertex >>> shift];
  }

  /** Returns the segments in vertex order. There is at least one. */
  public List<Segment> segments() {
    return List.of(segments);
  }

  /** Returns the first vertex after the segment of {@code vertex}. */
  public int segmentEnd(int vertex) {
    Segment segment = segment(vertex);
    return segment.first() + segment.offsets().length - 1;
  }

  public int vertexCount() {
    return vertexCount;
  }

  public long entryCount() {
    return entriesBeforeSegment[segments.length];
  }

  /** Returns the sum of the degrees below {@code vertex}, which may be the vertex count. */
  public long entriesBefore(int vertex) {
    if (vertex == vertexCount) {
      return entryCount();
    }
    return entriesBeforeSegment[vertex >>> shift] + segment(vertex).start(vertex);
  }

  /** Returns the first vertex with at least {@code entry} entries below it, or the vertex count. */
  public int vertexAt(long entry) {
    return search(entry, 0);
  }

  /** Returns a bit for each vertex that has an entry. Nobody may change the array. */
  public long[] occupiedRows() {
    return occupiedRows.get(this::findOccupiedRows);
  }

  public Degrees degrees() {
    return degrees.get(() -> Degrees.of(segments()));
  }

  public WeightType weightType() {
    if (segments[0].wideWeights() != null) {
      return WeightType.WIDE;
    }
    return segments[0].narrowWeights() != null ? WeightType.NARROW : WeightType.NONE;
  }

  /** Runs {@code task} in parallel on ranges of about equal cost that cover all the vertices. */
  public void forEachRange(RangeTask task) {
    int slices = (int) ((entryCount() + vertexCount) / COST_OF_A_TASK + 1);
    Pool.forEach(slices, slice -> forSlice(slice, slices, task));
  }

  /** Runs {@code task}, in vertex order, on one of several slices of about equal cost. */
  public void forSlice(int slice, int slices, RangeTask task) {
    long step = (entryCount() + vertexCount) / slices + 1;
    int from = search(step * slice, 1);
    int end = search(step * (slice + 1), 1);
    while (from < end) {
      int to = Math.min(end, segmentEnd(from));
      task.run(segment(from), from, to);
      from = to;
    }
  }

  /** Returns the position of the first entry of {@code vertex} that is not below {@code target}. */
  public static int lowerBound(Segment segment, int vertex, int target) {
    int[] targets = segment.targets();
    int low = segment.start(vertex);
    int high = segment.end(vertex);
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (targets[middle] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  SideArrays sideArrays() {
    return new SideArrays(
        weightType(), segments[0].edgeIds() != null, segments[0].incoming() != null);
  }

  /** Returns the same rows with other weights or edge ids. */
  Csr map(UnaryOperator<Segment> change) {
    return new Csr(vertexCount, shift, Arrays.stream(segments).map(change).toArray(Segment[]::new));
  }

  /**
   * Returns rows with the edge ids of {@code twin}, which has the same entries. They share this
   * object's other arrays if both are cut into the same segments, which saves a copy.
   */
  Csr withEdgeIdsOf(Csr twin) {
    if (twin.shift != shift) {
      return twin;
    }
    return map(
        segment -> SegmentArrays.withEdgeIds(segment, twin.segment(segment.first()).edgeIds()));
  }

  Csr withoutEdgeIds() {
    return map(segment -> SegmentArrays.withEdgeIds(segment, null));
  }

  private long[] findOccupiedRows() {
    long[] bits = new long[(vertexCount + 63) >>> 6];
    for (Segment segment : segments) {
      int[] offsets = segment.offsets();
      for (int row = 0; row < offsets.length - 1; row++) {
        int vertex = segment.first() + row;
        bits[vertex >>> 6] |= (long) Integer.signum(offsets[row + 1] - offsets[row]) << vertex;
      }
    }
    return bits;
  }

  private int search(long cost, int costOfAVertex) {
    int low = 0;
    int high = vertexCount;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entriesBefore(middle) + (long) middle * costOfAVertex < cost) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
