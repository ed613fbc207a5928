package dev.flashlang.spark.internal.graph;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.segment.WeightType;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Letter;
import dev.flashlang.spark.internal.cluster.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Moves a whole graph between the driver's memory and the cluster. */
public final class Transfer {
  /** Spark limits the size of a task, and each block is part of one. */
  private static final int ROWS_OF_A_BLOCK = 1 << 20;

  private Transfer() {}

  /** Spreads a graph over {@code partitions}, or with 0 over as many as suit the cluster. */
  public static SpreadGraph distribute(Cluster cluster, GraphData data, int partitions) {
    int count = data.vertexCount();
    List<EdgeList> blocks = edgeBlocks(data);
    int[] degrees = new int[count];
    for (EdgeList block : blocks) {
      for (int i = 0; i < block.size(); i++) {
        degrees[block.sources()[i]]++;
        degrees[block.targets()[i]]++;
      }
    }
    Layout layout =
        Layout.balanced(
            count,
            vertex -> degrees[vertex],
            partitions > 0 ? partitions : SpreadGraph.defaultPartitions(cluster, data.edgeCount()));
    Exchange edges = send(cluster, layout, blocks, block -> block.letters(layout));
    Column labels = data.vertexLabels();
    var directory =
        new Directory(data.ids(), labels == null ? null : Attribute.of(labels, 0, count));
    Topology topology = Topology.receive(cluster, layout, data.isDirected(), edges);
    topology.firstIds();
    return new SpreadGraph(
        cluster,
        cluster.share(directory),
        topology,
        data.vertexColumns().isEmpty() ? null : sheets(cluster, layout, data));
  }

  /** Copies a graph into the driver's memory. */
  public static GraphData collect(SpreadGraph graph) {
    Layout layout = graph.layout();
    Spread<EdgeList> lists = graph.topology().edges();
    Cluster cluster = graph.cluster();
    int partitions = layout.partitions();
    EdgeList edges =
        EdgeList.concat(
            cluster.collect(
                partitions,
                List.of(lists),
                partition -> lists.get(partition).owned(layout, partition)));
    Spread<Sheet> sheets = graph.sheets();
    Sheet properties =
        sheets == null
            ? Sheet.EMPTY
            : Sheet.concat(cluster.collect(partitions, List.of(sheets), sheets::get));
    Directory directory = graph.directory().get();
    boolean directed = graph.topology().isDirected();
    var kind = new Neighbours.Kind(Direction.OUT, false);
    return GraphData.of(
        directed,
        edges.size(),
        directory.ids(),
        toCsr(Neighbours.of(edges, 0, layout.limit(), directed, kind)),
        new Sheet(directory.labels(), properties.columns()).toTable(),
        edges.sheet().toTable());
  }

  private static Csr toCsr(Neighbours rows) {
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
  private static List<EdgeList> edgeBlocks(GraphData data) {
    Csr out = data.adjacency(Direction.OUT, false);
    List<EdgeList> blocks = new ArrayList<>();
    long done = 0;
    EdgeList block = emptyBlock(data, done);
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
  private static EdgeList emptyBlock(GraphData data, long first) {
    int size = (int) Math.min(ROWS_OF_A_BLOCK, data.edgeCount() - first);
    StaticTable table = data.edgeTable();
    return new EdgeList(
        new int[size],
        new int[size],
        data.isWeighted() ? new double[size] : null,
        table.isEmpty() ? Sheet.EMPTY : Sheet.of(table, (int) first, (int) first + size));
  }

  private static Spread<Sheet> sheets(Cluster cluster, Layout layout, GraphData data) {
    var table = new StaticTable(null, data.vertexColumns());
    List<VertexPropertyBatch> blocks = new ArrayList<>();
    for (long from = 0; from <= data.vertexCount(); from += ROWS_OF_A_BLOCK) {
      int to = (int) Math.min(data.vertexCount(), from + ROWS_OF_A_BLOCK);
      blocks.add(
          new VertexPropertyBatch(Lanes.range((int) from, to), Sheet.of(table, (int) from, to)));
    }
    Exchange sent = send(cluster, layout, blocks, block -> block.letters(layout).iterator());
    Sheet schema = Sheet.of(table, 0, 0);
    return cluster.spread(
        layout.partitions(),
        List.of(sent),
        partition -> VertexPropertyBatch.receive(sent, layout, partition, schema));
  }

  @SuppressWarnings("unchecked") // the bytes are those of a T
  private static <T> Exchange send(
      Cluster cluster,
      Layout layout,
      List<T> blocks,
      org.apache.spark.api.java.function.FlatMapFunction<T, Letter> address) {
    JavaRDD<byte[]> encoded =
        JavaSparkContext.fromSparkContext(cluster.session().sparkContext())
            .parallelize(blocks.stream().map(Codec::encode).toList(), blocks.size());
    return Exchange.of(
        encoded.flatMap(bytes -> address.call((T) Codec.decode(bytes))), layout.partitions());
  }
}
