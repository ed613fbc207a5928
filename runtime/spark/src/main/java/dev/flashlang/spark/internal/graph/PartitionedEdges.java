package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.kernel.Direction;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import dev.flashlang.spark.internal.cluster.TaskInput;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edges of a graph, and all that is derived from them when first needed. */
public final class PartitionedEdges {
  private final Cluster cluster;
  private final VertexRanges ranges;
  private final boolean directed;
  private final Partitioned<EdgeBlock> edges;
  private final Map<PortableSegment.Kind, Partitioned<PortableSegment>> rows = new HashMap<>();
  private long @Nullable [] firstIds;
  private @Nullable Partitioned<long[]> ids;
  private @Nullable PartitionedEdges undirected;
  private @Nullable PartitionedEdges reversed;
  private @Nullable PartitionedEdges simple;

  private PartitionedEdges(
      Cluster cluster,
      VertexRanges ranges,
      boolean directed,
      TaskInput source,
      PartitionWork<EdgeBlock> work) {
    this.cluster = cluster;
    this.ranges = ranges;
    this.directed = directed;
    edges = cluster.partitioned(ranges.partitions(), List.of(source), work);
  }

  /** Sorts the edges that were sent to their ends. Each partition must get at least one record. */
  static PartitionedEdges receive(
      Cluster cluster, VertexRanges ranges, boolean directed, Exchange sent) {
    return new PartitionedEdges(
        cluster, ranges, directed, sent, partition -> arrivals(sent, partition));
  }

  public VertexRanges ranges() {
    return ranges;
  }

  public boolean isDirected() {
    return directed;
  }

  public Partitioned<EdgeBlock> edges() {
    return edges;
  }

  /** Returns the rows that serve a direction. */
  public synchronized Partitioned<PortableSegment> rows(PortableSegment.Kind wanted) {
    var kind = directed ? wanted : new PortableSegment.Kind(Direction.OUT, wanted.withSlots());
    return rows.computeIfAbsent(kind, key -> defineRows(cluster, ranges, directed, edges, key));
  }

  /** Returns the id of each partition's first own edge, then the number of edges. */
  public synchronized long[] firstIds() {
    if (firstIds == null) {
      firstIds = count(cluster, ranges, edges);
    }
    return firstIds;
  }

  /** Returns the id of the edge in each slot. */
  public synchronized Partitioned<long[]> ids() {
    if (ids == null) {
      ids = defineIds(cluster, ranges, edges, firstIds());
    }
    return ids;
  }

  synchronized PartitionedEdges undirected() {
    if (undirected == null) {
      undirected =
          directed
              ? receive(cluster, ranges, false, resend(ranges, EdgeBlock::lowerEndFirst))
              : this;
    }
    return undirected;
  }

  synchronized PartitionedEdges reversed() {
    if (reversed == null) {
      reversed = directed ? derive(ranges, list -> list.reversed().sorted()) : this;
    }
    return reversed;
  }

  synchronized PartitionedEdges simple() {
    if (simple == null) {
      simple = derive(ranges, PartitionedEdges::withoutLoopsOrRepeats);
      simple.simple = simple;
    }
    return simple;
  }

  /** Returns the edges whose ends both have a position, which grows with the vertex. */
  PartitionedEdges select(VertexRanges smaller, BroadcastValue<int[]> positions) {
    return derive(smaller, list -> between(list, positions.get()));
  }

  /** Returns the summed edges after each vertex has moved to its position. */
  PartitionedEdges contract(VertexRanges smaller, BroadcastValue<int[]> positions) {
    boolean keepsDirection = directed;
    // Summing before the shuffle too keeps a large community's edges out of one partition.
    Exchange sent =
        resend(
            smaller,
            list -> {
              EdgeBlock moved = list.moved(positions.get());
              return (keepsDirection ? moved : moved.lowerEndFirst()).sorted().summed();
            });
    return new PartitionedEdges(
        cluster, smaller, directed, sent, partition -> arrivals(sent, partition).summed());
  }

  private PartitionedEdges derive(VertexRanges next, Change change) {
    Partitioned<EdgeBlock> lists = edges;
    return new PartitionedEdges(
        cluster, next, directed, lists, partition -> change.apply(lists.get(partition)));
  }

  private Exchange resend(VertexRanges next, Change change) {
    Partitioned<EdgeBlock> lists = edges;
    VertexRanges present = ranges;
    return cluster.exchange(
        ranges.partitions(),
        next.partitions(),
        List.of(lists),
        partition -> change.apply(lists.get(partition).owned(present, partition)).records(next));
  }

  private static EdgeBlock arrivals(Exchange sent, int partition) {
    return EdgeBlock.concat(sent.read(partition, EdgeBlock.class)).sorted();
  }

  private static EdgeBlock withoutLoopsOrRepeats(EdgeBlock list) {
    return list.select(
        ArrayOps.rowsWhere(
            list.size(),
            slot -> list.sources()[slot] != list.targets()[slot] && !list.repeats(slot)));
  }

  private static EdgeBlock between(EdgeBlock list, int[] positions) {
    IntPredicate stays =
        slot -> positions[list.sources()[slot]] >= 0 && positions[list.targets()[slot]] >= 0;
    return list.select(ArrayOps.rowsWhere(list.size(), stays)).moved(positions);
  }

  private static Partitioned<PortableSegment> defineRows(
      Cluster cluster,
      VertexRanges ranges,
      boolean directed,
      Partitioned<EdgeBlock> edges,
      PortableSegment.Kind kind) {
    return cluster.partitioned(
        ranges.partitions(),
        List.of(edges),
        partition ->
            PortableSegment.of(
                edges.get(partition),
                ranges.start(partition),
                ranges.end(partition),
                directed,
                kind));
  }

  private static long[] count(Cluster cluster, VertexRanges ranges, Partitioned<EdgeBlock> edges) {
    List<Integer> owned =
        cluster.collect(
            ranges.partitions(),
            List.of(edges),
            partition -> {
              EdgeBlock list = edges.get(partition);
              return list.firstSlot(ranges.end(partition))
                  - list.firstSlot(ranges.start(partition));
            });
    long[] firstIds = new long[owned.size() + 1];
    for (int partition = 0; partition < owned.size(); partition++) {
      firstIds[partition + 1] = firstIds[partition] + owned.get(partition);
    }
    return firstIds;
  }

  /**
   * The partition that owns an edge sends its id to the partitions of both its ends. Records arrive
   * in the order of their senders, which is that of the ids and so of the receiver's slots.
   */
  private static Partitioned<long[]> defineIds(
      Cluster cluster, VertexRanges ranges, Partitioned<EdgeBlock> edges, long[] firstIds) {
    int partitions = ranges.partitions();
    Exchange told =
        cluster.exchange(
            partitions,
            partitions,
            List.of(edges),
            partition -> {
              EdgeBlock own = edges.get(partition).owned(ranges, partition);
              int[][] split = ranges.split(own.sources(), own.targets());
              long first = firstIds[partition];
              return new IndexedIterator<>(
                  partitions,
                  end ->
                      new ShuffleRecord(
                          end, IntStream.of(split[end]).mapToLong(i -> first + i).toArray()));
            });
    return cluster.partitioned(
        partitions,
        List.of(edges, told),
        partition -> (long[]) ArrayOps.concat(told.read(partition, long[].class)));
  }

  @FunctionalInterface
  private interface Change extends Serializable {
    EdgeBlock apply(EdgeBlock list);
  }
}
