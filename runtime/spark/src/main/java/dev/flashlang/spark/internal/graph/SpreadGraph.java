package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.spark.internal.cluster.BadData;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Shared;
import dev.flashlang.spark.internal.cluster.Source;
import dev.flashlang.spark.internal.cluster.Spread;
import dev.flashlang.spark.internal.cluster.Work;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable property graph in a cluster. Its edges have the ids that {@link GraphData} gives.
 *
 * @param sheets the static properties of each partition's vertices, if there are any
 */
public record SpreadGraph(
    Cluster cluster,
    Shared<Directory> directory,
    Topology topology,
    @Nullable Spread<Sheet> sheets) {

  /** How many bytes of a task's heap an edge needs while its partition is being sorted. */
  private static final int BYTES_TO_SORT_AN_EDGE = 128;

  /**
   * The values of a new property at some vertices.
   *
   * @param values numbers, booleans or strings
   */
  public record Entries(int[] vertices, List<Object> values) {}

  /** Returns a multiple of the cluster's cores, enough for each partition to fit a task. */
  static int defaultPartitions(Cluster cluster, long edges) {
    long cores = cluster.parallelism();
    long edgesOfAWave = cores * (cluster.memoryOfATask() / BYTES_TO_SORT_AN_EDGE);
    return Math.toIntExact(cores * (2 * edges / edgesOfAWave + 1));
  }

  public Layout layout() {
    return topology.layout();
  }

  public long edgeCount() {
    return topology.firstIds()[layout().partitions()];
  }

  public SpreadGraph undirected() {
    return with(topology.undirected());
  }

  public SpreadGraph reversed() {
    return with(topology.reversed());
  }

  public SpreadGraph simple() {
    return with(topology.simple());
  }

  /** Returns the ascending vertices {@code kept}, and the edges between them. */
  public SpreadGraph subgraph(int[] kept) {
    if (kept.length == layout().limit()) {
      return this;
    }
    Layout smaller = layout().select(kept);
    Shared<int[]> positions = cluster.share(positions(kept));
    return new SpreadGraph(
        cluster,
        cluster.share(directory.get().select(kept)),
        topology.select(smaller, positions),
        moveSheets(smaller, positions));
  }

  /** Merges each vertex into its representative, as {@link GraphData#contract} does. */
  public SpreadGraph contract(int[] representatives) {
    int[] members = new int[representatives.length];
    for (int representative : representatives) {
      members[representative]++;
    }
    int[] kept = Lanes.rowsWhere(members.length, vertex -> members[vertex] > 0);
    int[] positions = positions(kept);
    Layout smaller = Layout.balanced(kept.length, i -> members[kept[i]], layout().partitions());
    int[] moved = (int[]) Lanes.gather(positions, representatives, 0);
    return new SpreadGraph(
        cluster,
        cluster.share(directory.get().select(kept)),
        topology.contract(smaller, cluster.share(moved)),
        sheets == null ? null : moveSheets(smaller, cluster.share(positions)));
  }

  /** Returns the graph with a property that the partitions of {@code source} compute. */
  public SpreadGraph withColumn(String name, int senders, Source source, Work<Entries> entries) {
    var common = new ColumnBuilder(name);
    cluster
        .collect(senders, List.of(source), sender -> typeOf(name, entries.run(sender)))
        .forEach(type -> type.ifPresent(common::declare));
    Column.Type type = common.build(0).type();
    Layout layout = layout();
    Exchange sent =
        cluster.exchange(
            senders,
            layout.partitions(),
            List.of(source),
            sender -> {
              Entries given = entries.run(sender);
              Column column = column(name, Optional.of(type), given.values());
              var sheet = new Sheet(null, Map.of(name, Attribute.of(column, 0, column.size())));
              return new VertexPropertyBatch(given.vertices(), sheet).letters(layout).iterator();
            });
    var schema = new Sheet(null, Map.of(name, Attribute.blank(type, 0)));
    Spread<Sheet> before = sheets;
    Spread<Sheet> after =
        cluster.spread(
            layout.partitions(),
            before == null ? List.of(sent) : List.of(before, sent),
            partition ->
                (before == null ? Sheet.EMPTY : before.get(partition))
                    .with(VertexPropertyBatch.receive(sent, layout, partition, schema)));
    return new SpreadGraph(cluster, directory, topology, after);
  }

  private SpreadGraph with(Topology edges) {
    return edges == topology ? this : new SpreadGraph(cluster, directory, edges, sheets);
  }

  private int[] positions(int[] kept) {
    int[] positions = new int[layout().limit()];
    Arrays.fill(positions, -1);
    Lanes.scatter(Lanes.range(0, kept.length), positions, kept, 0);
    return positions;
  }

  /** Moves the properties of each vertex that has a position. */
  private @Nullable Spread<Sheet> moveSheets(Layout next, Shared<int[]> positions) {
    Spread<Sheet> before = sheets;
    if (before == null) {
      return null;
    }
    Layout present = layout();
    Exchange sent =
        cluster.exchange(
            present.partitions(),
            next.partitions(),
            List.of(before),
            partition -> {
              int[] own =
                  Arrays.copyOfRange(
                      positions.get(), present.start(partition), present.end(partition));
              int[] rows = Lanes.rowsWhere(own.length, row -> own[row] >= 0);
              Sheet sheet = before.get(partition).select(rows);
              return new VertexPropertyBatch((int[]) Lanes.gather(own, rows, 0), sheet)
                  .letters(next)
                  .iterator();
            });
    return cluster.spread(
        next.partitions(),
        List.of(before, sent),
        partition ->
            VertexPropertyBatch.receive(
                sent, next, partition, before.get(partition).select(new int[0])));
  }

  private static Optional<Column.Type> typeOf(String name, Entries entries) {
    return entries.values().isEmpty()
        ? Optional.empty()
        : Optional.of(column(name, Optional.empty(), entries.values()).type());
  }

  private static Column column(String name, Optional<Column.Type> type, List<Object> values) {
    var column = new ColumnBuilder(name);
    try {
      type.ifPresent(column::declare);
      for (int row = 0; row < values.size(); row++) {
        column.set(row, values.get(row));
      }
    } catch (IllegalArgumentException e) {
      throw new BadData(String.valueOf(e.getMessage()));
    }
    return column.build(values.size());
  }
}
