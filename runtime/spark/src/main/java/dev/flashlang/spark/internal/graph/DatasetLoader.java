package dev.flashlang.spark.internal.graph;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.text.Text;
import dev.flashlang.spark.internal.cluster.BadData;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph from Datasets. It reads them twice: for the vertices, whose degrees decide the
 * ranges, and then to send each row to its partitions.
 */
public final class DatasetLoader {
  private static final int ROWS_OF_A_BATCH = 1 << 17;

  private final Cluster cluster;
  private final Options options;
  private final StructField source;
  private final StructField target;
  private final Optional<StructField> weight;
  private final Optional<StructField> edgeLabel;
  private final List<StructField> edgeProperties;

  /**
   * What to load.
   *
   * @param columns those that the user chose
   * @param defaultWeight NaN for none
   * @param partitions 0 for as many as suit the cluster
   */
  public record Options(
      Dataset<Row> edges,
      @Nullable Dataset<Row> vertices,
      Map<Role, String> columns,
      double defaultWeight,
      boolean directed,
      int partitions) {}

  private DatasetLoader(Cluster cluster, Options options) {
    this.cluster = cluster;
    this.options = options;
    var columns =
        new SqlColumns(options.edges(), options.columns(), ColumnRoles::assignEdgesOfSchema);
    source = columns.field(Role.SOURCE).orElseThrow();
    target = columns.field(Role.TARGET).orElseThrow();
    weight = columns.field(Role.WEIGHT);
    edgeLabel = columns.field(Role.LABEL);
    edgeProperties = columns.properties();
  }

  /**
   * Loads the graph, and has its partitions sorted.
   *
   * @throws IllegalArgumentException if a column is missing, or the rows make no graph
   */
  public static PartitionedGraph load(Cluster cluster, Options options) {
    PartitionedGraph graph = new DatasetLoader(cluster, options).load();
    graph.topology().firstIds();
    return graph;
  }

  private PartitionedGraph load() {
    Dataset<Row> vertices = options.vertices();
    if (vertices == null) {
      DataType keyType = keyType(source, target);
      return build(VertexCensus.take(cluster, ends(keyType), null, false), keyType);
    }
    var columns = new SqlColumns(vertices, options.columns(), ColumnRoles::assignVerticesOfSchema);
    StructField id = columns.field(Role.ID).orElseThrow();
    Optional<StructField> label = columns.field(Role.VERTEX_LABEL);
    DataType keyType = keyType(source, target, id);
    Dataset<Row> listed =
        vertices.select(
            SqlColumns.cast(id, keyType).as("key"),
            label
                .map(field -> SqlColumns.cast(field, DataTypes.StringType))
                .orElse(lit(null).cast(DataTypes.StringType))
                .as("label"));
    PartitionedGraph graph =
        build(VertexCensus.take(cluster, ends(keyType), listed, label.isPresent()), keyType);
    if (columns.properties().isEmpty()) {
      return graph;
    }
    TableSchema schema = schema(false, columns.properties());
    JavaRDD<Row> rows =
        select(vertices, List.of(SqlColumns.cast(id, keyType)), columns.properties());
    return new PartitionedGraph(
        cluster, graph.directory(), graph.topology(), loadVertexStatics(graph, rows, schema));
  }

  private Dataset<Row> ends(DataType keyType) {
    return options
        .edges()
        .select(
            explode(array(SqlColumns.cast(source, keyType), SqlColumns.cast(target, keyType)))
                .as("key"));
  }

  private PartitionedGraph build(VertexCensus census, DataType keyType) {
    long[] degrees = census.degrees();
    int partitions =
        options.partitions() > 0
            ? options.partitions()
            : PartitionedGraph.defaultPartitions(cluster, LongStream.of(degrees).sum() / 2);
    VertexRanges ranges =
        VertexRanges.balanced(degrees.length, vertex -> degrees[vertex], partitions);
    BroadcastValue<VertexDirectory> directory = cluster.broadcast(census.directory());
    var leading =
        new ArrayList<>(
            List.of(SqlColumns.cast(source, keyType), SqlColumns.cast(target, keyType)));
    weight.ifPresent(field -> leading.add(SqlColumns.cast(field, DataTypes.DoubleType)));
    edgeLabel.ifPresent(field -> leading.add(SqlColumns.cast(field, DataTypes.StringType)));
    var reader =
        new EdgeReader(
            directory,
            weight.isPresent(),
            options.defaultWeight(),
            options.directed(),
            schema(edgeLabel.isPresent(), edgeProperties));
    JavaRDD<Row> rows = select(options.edges(), leading, edgeProperties);
    JavaRDD<ShuffleRecord> records =
        rows.mapPartitions(part -> RowBatches.of(part, ROWS_OF_A_BATCH, reader::read))
            .flatMap(edges -> edges.records(ranges));
    PartitionedEdges topology =
        PartitionedEdges.receive(
            cluster, ranges, options.directed(), Exchange.of(records, partitions));
    return new PartitionedGraph(cluster, directory, topology, null);
  }

  private Partitioned<StaticTable> loadVertexStatics(
      PartitionedGraph graph, JavaRDD<Row> rows, TableSchema schema) {
    VertexRanges ranges = graph.ranges();
    BroadcastValue<VertexDirectory> directory = graph.directory();
    JavaRDD<ShuffleRecord> records =
        rows.mapPartitions(
                part ->
                    RowBatches.of(
                        part,
                        ROWS_OF_A_BATCH,
                        batch ->
                            new VertexPropertyBatch(
                                vertices(batch, 0, directory), fill(schema, batch, 1))))
            .flatMap(batch -> batch.records(ranges).iterator());
    Exchange sent = Exchange.of(records, ranges.partitions());
    Partitioned<StaticTable> vertexStatics =
        cluster.partitioned(
            ranges.partitions(),
            List.of(graph.topology().edges(), sent),
            partition -> VertexPropertyBatch.receive(sent, ranges, partition, schema));
    // Build the edges first, so that Spark then builds each partition's properties on the
    // executor that holds its edges.
    graph.topology().firstIds();
    cluster.collect(
        ranges.partitions(),
        List.of(vertexStatics),
        partition -> vertexStatics.get(partition).isEmpty());
    return vertexStatics;
  }

  private static DataType keyType(StructField... keys) {
    return Stream.of(keys).allMatch(SqlColumns::isWhole)
        ? DataTypes.LongType
        : DataTypes.StringType;
  }

  /** Returns the leading columns and then the properties, in at least one partition. */
  private JavaRDD<Row> select(
      Dataset<Row> table, List<org.apache.spark.sql.Column> leading, List<StructField> properties) {
    var columns = new ArrayList<>(leading);
    for (StructField field : properties) {
      columns.add(SqlColumns.cast(field, SqlColumns.sparkType(SqlColumns.typeOf(field))));
    }
    JavaRDD<Row> rows =
        cluster.await(
            () -> table.select(columns.toArray(org.apache.spark.sql.Column[]::new)).javaRDD());
    return rows.getNumPartitions() == 0 ? rows.repartition(1) : rows;
  }

  private static TableSchema schema(boolean hasLabels, List<StructField> properties) {
    var types = new LinkedHashMap<String, Column.Type>();
    properties.forEach(field -> types.put(field.name(), SqlColumns.typeOf(field)));
    return new TableSchema(hasLabels, types);
  }

  private static int[] vertices(
      List<Row> rows, int column, BroadcastValue<VertexDirectory> directory) {
    VertexIds ids = directory.get().ids();
    int[] vertices = new int[rows.size()];
    for (int i = 0; i < vertices.length; i++) {
      Object key = rows.get(i).get(column);
      vertices[i] = key == null ? -1 : VertexCensus.indexOf(ids, key);
      if (vertices[i] < 0) {
        throw new BadData(
            "the vertex "
                + Text.quote(String.valueOf(key))
                + " was not there when the Dataset was first read: it must give the same rows"
                + " each time, so write it to a file first");
      }
    }
    return vertices;
  }

  /** Reads the labels, if the schema has them, and then its columns. */
  private static StaticTable fill(TableSchema schema, List<Row> rows, int firstColumn) {
    return schema.build(
        rows.size(),
        (column, position) -> {
          for (int i = 0; i < rows.size(); i++) {
            column.set(i, rows.get(i).get(firstColumn + position));
          }
        });
  }

  /** Reads rows of a source, a target, perhaps a weight, and then a table. */
  private record EdgeReader(
      BroadcastValue<VertexDirectory> directory,
      boolean weighted,
      double defaultWeight,
      boolean directed,
      TableSchema schema)
      implements Serializable {
    EdgeBlock read(List<Row> rows) {
      var edges =
          new EdgeBlock(
              vertices(rows, 0, directory),
              vertices(rows, 1, directory),
              weighted ? rows.stream().mapToDouble(this::weightOf).toArray() : null,
              fill(schema, rows, weighted ? 3 : 2));
      return directed ? edges : edges.lowerEndFirst();
    }

    private double weightOf(Row row) {
      return row.isNullAt(2) || Double.isNaN(row.getDouble(2)) ? defaultWeight : row.getDouble(2);
    }
  }
}
