package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.PartitionWork;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.TaskInput;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable property graph in a cluster. Its edges have the ids that {@link GraphData} gives.
 *
 * @param vertexStatics the static properties of each partition's vertices, if there are any
 */
public record PartitionedGraph(
    Cluster cluster,
    BroadcastValue<VertexDirectory> directory,
    PartitionedEdges topology,
    @Nullable Partitioned<StaticTable> vertexStatics) {

  /** How many bytes of a task's heap an edge needs while its partition is being sorted. */
  private static final int BYTES_TO_SORT_AN_EDGE = 128;

  /** Returns a multiple of the cluster's cores, enough for each partition to fit a task. */
  static int defaultPartitions(Cluster cluster, long edges) {
    long cores = cluster.parallelism();
    long edgesOfAWave = cores * (cluster.memoryOfATask() / BYTES_TO_SORT_AN_EDGE);
    return Math.toIntExact(cores * (2 * edges / edgesOfAWave + 1));
  }

  public VertexRanges ranges() {
    return topology.ranges();
  }

  public long edgeCount() {
    return topology.firstIds()[ranges().partitions()];
  }

  public PartitionedGraph undirected() {
    return with(topology.undirected());
  }

  public PartitionedGraph reversed() {
    return with(topology.reversed());
  }

  public PartitionedGraph simple() {
    return with(topology.simple());
  }

  /** Returns the ascending vertices {@code kept}, and the edges between them. */
  public PartitionedGraph subgraph(int[] kept) {
    if (kept.length == ranges().limit()) {
      return this;
    }
    VertexRanges smaller = ranges().select(kept);
    BroadcastValue<int[]> positions = cluster.broadcast(positions(kept));
    return new PartitionedGraph(
        cluster,
        cluster.broadcast(directory.get().select(kept)),
        topology.select(smaller, positions),
        moveVertexStatics(smaller, positions));
  }

  /** Merges each vertex into its representative, as {@link GraphData#contract} does. */
  public PartitionedGraph contract(int[] representatives) {
    int[] members = new int[representatives.length];
    for (int representative : representatives) {
      members[representative]++;
    }
    int[] kept = ArrayOps.rowsWhere(members.length, vertex -> members[vertex] > 0);
    int[] positions = positions(kept);
    VertexRanges smaller =
        VertexRanges.balanced(kept.length, i -> members[kept[i]], ranges().partitions());
    int[] moved = (int[]) ArrayOps.gather(positions, representatives, 0);
    return new PartitionedGraph(
        cluster,
        cluster.broadcast(directory.get().select(kept)),
        topology.contract(smaller, cluster.broadcast(moved)),
        vertexStatics == null ? null : moveVertexStatics(smaller, cluster.broadcast(positions)));
  }

  /** Returns the graph with a property that the partitions of {@code source} compute. */
  public PartitionedGraph withColumn(
      String name, int senders, TaskInput source, PartitionWork<VertexPropertyBatch> values) {
    var common = new ColumnBuilder(name);
    cluster
        .collect(senders, List.of(source), sender -> values.run(sender).typeOf(name))
        .forEach(type -> type.ifPresent(common::declare));
    VertexRanges ranges = ranges();
    Exchange sent =
        cluster.exchange(
            senders,
            ranges.partitions(),
            List.of(source),
            sender -> values.run(sender).records(ranges).iterator());
    var schema = new TableSchema(false, Map.of(name, common.build(0).type()));
    Partitioned<StaticTable> before = vertexStatics;
    Partitioned<StaticTable> after =
        cluster.partitioned(
            ranges.partitions(),
            before == null ? List.of(sent) : List.of(before, sent),
            partition ->
                (before == null ? StaticTable.EMPTY : before.get(partition))
                    .with(
                        name,
                        VertexPropertyBatch.receive(sent, ranges, partition, schema)
                            .columns()
                            .get(name)));
    return new PartitionedGraph(cluster, directory, topology, after);
  }

  private PartitionedGraph with(PartitionedEdges edges) {
    return edges == topology
        ? this
        : new PartitionedGraph(cluster, directory, edges, vertexStatics);
  }

  private int[] positions(int[] kept) {
    int[] positions = new int[ranges().limit()];
    Arrays.fill(positions, -1);
    ArrayOps.scatter(ArrayOps.range(0, kept.length), positions, kept, 0);
    return positions;
  }

  /** Moves the properties of each vertex that has a position. */
  private @Nullable Partitioned<StaticTable> moveVertexStatics(
      VertexRanges next, BroadcastValue<int[]> positions) {
    Partitioned<StaticTable> before = vertexStatics;
    if (before == null) {
      return null;
    }
    VertexRanges present = ranges();
    Exchange sent =
        cluster.exchange(
            present.partitions(),
            next.partitions(),
            List.of(before),
            partition -> {
              int[] own =
                  Arrays.copyOfRange(
                      positions.get(), present.start(partition), present.end(partition));
              int[] rows = ArrayOps.rowsWhere(own.length, row -> own[row] >= 0);
              StaticTable statics = before.get(partition).select(rows);
              return new VertexPropertyBatch((int[]) ArrayOps.gather(own, rows, 0), statics)
                  .records(next)
                  .iterator();
            });
    return cluster.partitioned(
        next.partitions(),
        List.of(before, sent),
        partition ->
            VertexPropertyBatch.receive(
                sent, next, partition, TableSchema.of(before.get(partition))));
  }
}
