package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Moves a whole graph between the driver's memory and the cluster. */
public final class GraphTransfer {
  /** Spark limits the size of a task, and each block is part of one. */
  private static final int ROWS_OF_A_BLOCK = 1 << 20;

  private GraphTransfer() {}

  /** Spreads a graph over {@code partitions}, or with 0 over as many as suit the cluster. */
  public static PartitionedGraph distribute(Cluster cluster, GraphData data, int partitions) {
    int count = data.vertexCount();
    List<EdgeBlock> blocks = edgeBlocks(data);
    int[] degrees = new int[count];
    for (EdgeBlock block : blocks) {
      for (int i = 0; i < block.size(); i++) {
        degrees[block.sources()[i]]++;
        degrees[block.targets()[i]]++;
      }
    }
    VertexRanges ranges =
        VertexRanges.balanced(
            count,
            vertex -> degrees[vertex],
            partitions > 0
                ? partitions
                : PartitionedGraph.defaultPartitions(cluster, data.edgeCount()));
    Exchange edges = send(cluster, ranges, blocks, block -> block.records(ranges));

    var directory = new VertexDirectory(data.ids(), new StaticTable(data.vertexLabels(), Map.of()));
    PartitionedEdges topology = PartitionedEdges.receive(cluster, ranges, data.isDirected(), edges);
    topology.firstIds();
    return new PartitionedGraph(
        cluster,
        cluster.broadcast(directory),
        topology,
        data.vertexColumns().isEmpty() ? null : vertexStatics(cluster, ranges, data));
  }

  /** Copies a graph into the driver's memory. */
  public static GraphData collect(PartitionedGraph graph) {
    VertexRanges ranges = graph.ranges();
    Partitioned<EdgeBlock> lists = graph.topology().edges();
    Cluster cluster = graph.cluster();
    int partitions = ranges.partitions();
    EdgeBlock edges =
        EdgeBlock.concat(
            cluster.collect(
                partitions,
                List.of(lists),
                partition -> lists.get(partition).owned(ranges, partition)));
    Partitioned<StaticTable> vertexStatics = graph.vertexStatics();
    List<StaticTable> parts =
        vertexStatics == null
            ? List.of(StaticTable.EMPTY)
            : cluster.collect(partitions, List.of(vertexStatics), vertexStatics::get);
    StaticTable properties = TableSchema.of(parts.get(0)).join(parts, ranges.limit(), row -> row);
    VertexDirectory directory = graph.directory().get();
    boolean directed = graph.topology().isDirected();
    var kind = new PortableSegment.Kind(Direction.OUT, false);
    return GraphData.of(
        directed,
        edges.size(),
        directory.ids(),
        toCsr(PortableSegment.of(edges, 0, ranges.limit(), directed, kind)),
        new StaticTable(directory.table().labels(), properties.columns()),
        edges.statics());
  }

  private static Csr toCsr(PortableSegment rows) {
    int[] degrees = IntStream.range(0, rows.end()).map(rows::degree).toArray();
    WeightType type = rows.weights() instanceof float[] ? WeightType.NARROW : WeightType.WIDE;
    Csr csr = Csr.allocate(degrees, rows.weights() == null ? WeightType.NONE : type);
    for (Segment segment : csr.segments()) {
      int start = rows.offsets()[segment.first()];
      int length = segment.targets().length;
      System.arraycopy(rows.targets(), start, segment.targets(), 0, length);
      if (rows.weights() != null) {
        Object weights =
            type == WeightType.NARROW ? segment.narrowWeights() : segment.wideWeights();
        System.arraycopy(rows.weights(), start, weights, 0, length);
      }
    }
    return csr;
  }

  /** Returns the edges by id, in at least one block. */
  private static List<EdgeBlock> edgeBlocks(GraphData data) {
    Csr out = data.adjacency(Direction.OUT, false);
    List<EdgeBlock> blocks = new ArrayList<>();
    long done = 0;
    EdgeBlock block = emptyBlock(data, done);
    int filled = 0;
    for (int vertex = 0; vertex < data.vertexCount(); vertex++) {
      Segment row = out.segment(vertex);
      int start = data.isDirected() ? row.start(vertex) : Csr.lowerBound(row, vertex, vertex);
      for (int position = start; position < row.end(vertex); position++) {
        if (filled == block.size()) {
          blocks.add(block);
          done += filled;
          block = emptyBlock(data, done);
          filled = 0;
        }
        block.sources()[filled] = vertex;
        block.targets()[filled] = row.targets()[position];
        if (block.weights() != null) {
          block.weights()[filled] = row.weight(position);
        }
        filled++;
      }
    }
    blocks.add(block);
    return blocks;
  }

  /** Returns the block that starts at an edge id, with its properties but no ends or weights. */
  private static EdgeBlock emptyBlock(GraphData data, long first) {
    int size = (int) Math.min(ROWS_OF_A_BLOCK, data.edgeCount() - first);
    StaticTable table = data.edgeTable();
    return new EdgeBlock(
        new int[size],
        new int[size],
        data.isWeighted() ? new double[size] : null,
        table.isEmpty()
            ? StaticTable.EMPTY
            : TableSchema.extract(table, ArrayOps.range((int) first, (int) first + size)));
  }

  private static Partitioned<StaticTable> vertexStatics(
      Cluster cluster, VertexRanges ranges, GraphData data) {
    var table = new StaticTable(null, data.vertexColumns());
    List<VertexPropertyBatch> blocks = new ArrayList<>();
    for (long from = 0; from <= data.vertexCount(); from += ROWS_OF_A_BLOCK) {
      int to = (int) Math.min(data.vertexCount(), from + ROWS_OF_A_BLOCK);
      int[] vertices = ArrayOps.range((int) from, to);
      blocks.add(new VertexPropertyBatch(vertices, TableSchema.extract(table, vertices)));
    }
    Exchange sent = send(cluster, ranges, blocks, block -> block.records(ranges).iterator());
    TableSchema schema = TableSchema.of(table);
    return cluster.partitioned(
        ranges.partitions(),
        List.of(sent),
        partition -> VertexPropertyBatch.receive(sent, ranges, partition, schema));
  }

  @SuppressWarnings("unchecked") // the bytes are those of a T
  private static <T> Exchange send(
      Cluster cluster,
      VertexRanges ranges,
      List<T> blocks,
      org.apache.spark.api.java.function.FlatMapFunction<T, ShuffleRecord> address) {
    JavaRDD<byte[]> encoded =
        JavaSparkContext.fromSparkContext(cluster.session().sparkContext())
            .parallelize(blocks.stream().map(Codec::encode).toList(), blocks.size());
    return Exchange.of(
        encoded.flatMap(bytes -> address.call((T) Codec.decode(bytes))), ranges.partitions());
  }
}
