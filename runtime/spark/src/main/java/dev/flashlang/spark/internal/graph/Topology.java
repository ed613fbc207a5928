package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.kernel.Direction;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Letter;
import dev.flashlang.spark.internal.cluster.Shared;
import dev.flashlang.spark.internal.cluster.Source;
import dev.flashlang.spark.internal.cluster.Spread;
import dev.flashlang.spark.internal.cluster.Work;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The edges of a graph, and all that is derived from them when first needed. */
public final class Topology {
  private final Cluster cluster;
  private final Layout layout;
  private final boolean directed;
  private final Spread<EdgeList> edges;
  private final Map<Neighbours.Kind, Spread<Neighbours>> rows = new HashMap<>();
  private long @Nullable [] firstIds;
  private @Nullable Spread<long[]> ids;
  private @Nullable Topology undirected;
  private @Nullable Topology reversed;
  private @Nullable Topology simple;

  private Topology(
      Cluster cluster, Layout layout, boolean directed, Source source, Work<EdgeList> work) {
    this.cluster = cluster;
    this.layout = layout;
    this.directed = directed;
    edges = cluster.spread(layout.partitions(), List.of(source), work);
  }

  /** Sorts the edges that were sent to their ends. Each partition must get at least one letter. */
  static Topology receive(Cluster cluster, Layout layout, boolean directed, Exchange sent) {
    return new Topology(cluster, layout, directed, sent, partition -> arrivals(sent, partition));
  }

  public Layout layout() {
    return layout;
  }

  public boolean isDirected() {
    return directed;
  }

  public Spread<EdgeList> edges() {
    return edges;
  }

  /** Returns the rows that serve a direction. */
  public synchronized Spread<Neighbours> rows(Neighbours.Kind wanted) {
    var kind = directed ? wanted : new Neighbours.Kind(Direction.OUT, wanted.withSlots());
    return rows.computeIfAbsent(kind, key -> defineRows(cluster, layout, directed, edges, key));
  }

  /** Returns the id of each partition's first own edge, then the number of edges. */
  public synchronized long[] firstIds() {
    if (firstIds == null) {
      firstIds = count(cluster, layout, edges);
    }
    return firstIds;
  }

  /** Returns the id of the edge in each slot. */
  public synchronized Spread<long[]> ids() {
    if (ids == null) {
      ids = defineIds(cluster, layout, edges, firstIds());
    }
    return ids;
  }

  synchronized Topology undirected() {
    if (undirected == null) {
      undirected =
          directed
              ? receive(cluster, layout, false, resend(layout, EdgeList::lowerEndFirst))
              : this;
    }
    return undirected;
  }

  synchronized Topology reversed() {
    if (reversed == null) {
      reversed = directed ? derive(layout, list -> list.reversed().sorted()) : this;
    }
    return reversed;
  }

  synchronized Topology simple() {
    if (simple == null) {
      simple = derive(layout, Topology::withoutLoopsOrRepeats);
      simple.simple = simple;
    }
    return simple;
  }

  /** Returns the edges whose ends both have a position, which grows with the vertex. */
  Topology select(Layout smaller, Shared<int[]> positions) {
    return derive(smaller, list -> between(list, positions.get()));
  }

  /** Returns the summed edges after each vertex has moved to its position. */
  Topology contract(Layout smaller, Shared<int[]> positions) {
    boolean keepsDirection = directed;
    // Summing before the shuffle too keeps a large community's edges out of one partition.
    Exchange sent =
        resend(
            smaller,
            list -> {
              EdgeList moved = list.moved(positions.get());
              return (keepsDirection ? moved : moved.lowerEndFirst()).sorted().summed();
            });
    return new Topology(
        cluster, smaller, directed, sent, partition -> arrivals(sent, partition).summed());
  }

  private Topology derive(Layout next, Change change) {
    Spread<EdgeList> lists = edges;
    return new Topology(
        cluster, next, directed, lists, partition -> change.apply(lists.get(partition)));
  }

  private Exchange resend(Layout next, Change change) {
    Spread<EdgeList> lists = edges;
    Layout present = layout;
    return cluster.exchange(
        layout.partitions(),
        next.partitions(),
        List.of(lists),
        partition -> change.apply(lists.get(partition).owned(present, partition)).letters(next));
  }

  private static EdgeList arrivals(Exchange sent, int partition) {
    return EdgeList.concat(sent.read(partition, EdgeList.class)).sorted();
  }

  private static EdgeList withoutLoopsOrRepeats(EdgeList list) {
    return list.select(
        Lanes.rowsWhere(
            list.size(),
            slot -> list.sources()[slot] != list.targets()[slot] && !list.repeats(slot)));
  }

  private static EdgeList between(EdgeList list, int[] positions) {
    IntPredicate stays =
        slot -> positions[list.sources()[slot]] >= 0 && positions[list.targets()[slot]] >= 0;
    return list.select(Lanes.rowsWhere(list.size(), stays)).moved(positions);
  }

  private static Spread<Neighbours> defineRows(
      Cluster cluster,
      Layout layout,
      boolean directed,
      Spread<EdgeList> edges,
      Neighbours.Kind kind) {
    return cluster.spread(
        layout.partitions(),
        List.of(edges),
        partition ->
            Neighbours.of(
                edges.get(partition),
                layout.start(partition),
                layout.end(partition),
                directed,
                kind));
  }

  private static long[] count(Cluster cluster, Layout layout, Spread<EdgeList> edges) {
    List<Integer> owned =
        cluster.collect(
            layout.partitions(),
            List.of(edges),
            partition -> {
              EdgeList list = edges.get(partition);
              return list.firstSlot(layout.end(partition))
                  - list.firstSlot(layout.start(partition));
            });
    long[] firstIds = new long[owned.size() + 1];
    for (int partition = 0; partition < owned.size(); partition++) {
      firstIds[partition + 1] = firstIds[partition] + owned.get(partition);
    }
    return firstIds;
  }

  /**
   * The partition that owns an edge sends its id to the partitions of both its ends. Letters arrive
   * in the order of their senders, which is that of the ids and so of the receiver's slots.
   */
  private static Spread<long[]> defineIds(
      Cluster cluster, Layout layout, Spread<EdgeList> edges, long[] firstIds) {
    int partitions = layout.partitions();
    Exchange told =
        cluster.exchange(
            partitions,
            partitions,
            List.of(edges),
            partition -> {
              EdgeList own = edges.get(partition).owned(layout, partition);
              int[][] split = layout.split(own.sources(), own.targets());
              long first = firstIds[partition];
              return new IndexedIterator<>(
                  partitions,
                  end ->
                      new Letter(
                          end, IntStream.of(split[end]).mapToLong(i -> first + i).toArray()));
            });
    return cluster.spread(
        partitions,
        List.of(edges, told),
        partition -> (long[]) Lanes.concat(told.read(partition, long[].class)));
  }

  @FunctionalInterface
  private interface Change extends Serializable {
    EdgeList apply(EdgeList list);
  }
}
