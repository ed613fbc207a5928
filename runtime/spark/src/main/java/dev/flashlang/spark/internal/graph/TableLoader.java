package dev.flashlang.spark.internal.graph;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import dev.flashlang.spark.internal.cluster.BadData;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Exchange;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.cluster.ShuffleRecord;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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
public final class TableLoader {
  private static final int ROWS_OF_A_BATCH = 1 << 17;

  private final Cluster cluster;
  private final Options options;
  private final StructField source;
  private final StructField target;
  private final Optional<StructField> weight;
  private final Optional<StructField> edgeLabel;
  private final List<StructField> edgeProperties;

  /**
   * What to load. A column without a name is found by its usual names.
   *
   * @param defaultWeight NaN for none
   * @param partitions 0 for as many as suit the cluster
   */
  public record Options(
      Dataset<Row> edges,
      @Nullable Dataset<Row> vertices,
      @Nullable String sourceColumn,
      @Nullable String targetColumn,
      @Nullable String weightColumn,
      @Nullable String labelColumn,
      @Nullable String idColumn,
      double defaultWeight,
      boolean directed,
      int partitions) {}

  private TableLoader(Cluster cluster, Options options) {
    this.cluster = cluster;
    this.options = options;
    var headings = new Headings(options.edges(), "edges");
    Optional<StructField> from = headings.take(options.sourceColumn(), "source", "src", "from");
    Optional<StructField> to = headings.take(options.targetColumn(), "target", "dst", "to");
    weight = headings.take(options.weightColumn(), "weight");
    edgeLabel = headings.take(options.labelColumn(), "label");
    source = from.orElseGet(() -> headings.takeNext("source"));
    target = to.orElseGet(() -> headings.takeNext("target"));
    edgeProperties = headings.rest();
  }

  /**
   * Loads the graph, and has its partitions sorted.
   *
   * @throws IllegalArgumentException if a column is missing, or the rows make no graph
   */
  public static PartitionedGraph load(Cluster cluster, Options options) {
    PartitionedGraph graph = new TableLoader(cluster, options).load();
    graph.topology().firstIds();
    return graph;
  }

  private PartitionedGraph load() {
    Dataset<Row> vertices = options.vertices();
    if (vertices == null) {
      DataType keyType = keyType(source, target);
      return build(Census.take(cluster, ends(keyType), null, false), keyType);
    }
    var headings = new Headings(vertices, "vertices");
    Optional<StructField> named = headings.take(options.idColumn(), "id", "key");
    Optional<StructField> label = headings.take(null, "label");
    StructField id = named.orElseGet(() -> headings.takeNext("id"));
    DataType keyType = keyType(source, target, id);
    Dataset<Row> listed =
        vertices.select(
            Headings.cast(id, keyType).as("key"),
            label
                .map(field -> Headings.cast(field, DataTypes.StringType))
                .orElse(lit(null).cast(DataTypes.StringType))
                .as("label"));
    PartitionedGraph graph =
        build(Census.take(cluster, ends(keyType), listed, label.isPresent()), keyType);
    if (headings.rest().isEmpty()) {
      return graph;
    }
    Sheet schema = schema(false, headings.rest());
    JavaRDD<Row> rows = select(vertices, List.of(Headings.cast(id, keyType)), headings.rest());
    return new PartitionedGraph(
        cluster, graph.directory(), graph.topology(), loadSheets(graph, rows, schema));
  }

  private Dataset<Row> ends(DataType keyType) {
    return options
        .edges()
        .select(
            explode(array(Headings.cast(source, keyType), Headings.cast(target, keyType)))
                .as("key"));
  }

  private PartitionedGraph build(Census census, DataType keyType) {
    long[] degrees = census.degrees();
    int partitions =
        options.partitions() > 0
            ? options.partitions()
            : PartitionedGraph.defaultPartitions(cluster, LongStream.of(degrees).sum() / 2);
    Layout layout = Layout.balanced(degrees.length, vertex -> degrees[vertex], partitions);
    BroadcastValue<Directory> directory = cluster.share(census.directory());
    var leading =
        new ArrayList<>(List.of(Headings.cast(source, keyType), Headings.cast(target, keyType)));
    weight.ifPresent(field -> leading.add(Headings.cast(field, DataTypes.DoubleType)));
    edgeLabel.ifPresent(field -> leading.add(Headings.cast(field, DataTypes.StringType)));
    var reader =
        new EdgeReader(
            directory,
            weight.isPresent(),
            options.defaultWeight(),
            options.directed(),
            schema(edgeLabel.isPresent(), edgeProperties));
    JavaRDD<Row> rows = select(options.edges(), leading, edgeProperties);
    JavaRDD<ShuffleRecord> letters =
        rows.mapPartitions(part -> Batches.of(part, ROWS_OF_A_BATCH, reader::read))
            .flatMap(edges -> edges.letters(layout));
    Topology topology =
        Topology.receive(cluster, layout, options.directed(), Exchange.of(letters, partitions));
    return new PartitionedGraph(cluster, directory, topology, null);
  }

  private Partitioned<Sheet> loadSheets(PartitionedGraph graph, JavaRDD<Row> rows, Sheet schema) {
    Layout layout = graph.layout();
    BroadcastValue<Directory> directory = graph.directory();
    JavaRDD<ShuffleRecord> letters =
        rows.mapPartitions(
                part ->
                    Batches.of(
                        part,
                        ROWS_OF_A_BATCH,
                        batch ->
                            new VertexRows(vertices(batch, 0, directory), fill(schema, batch, 1))))
            .flatMap(batch -> batch.letters(layout).iterator());
    Exchange sent = Exchange.of(letters, layout.partitions());
    Partitioned<Sheet> sheets =
        cluster.spread(
            layout.partitions(),
            List.of(graph.topology().edges(), sent),
            partition -> VertexRows.receive(sent, layout, partition, schema));
    // The edges come first, so that each sheet is built where its edges lie.
    graph.topology().firstIds();
    cluster.collect(
        layout.partitions(), List.of(sheets), partition -> sheets.get(partition).isEmpty());
    return sheets;
  }

  private static DataType keyType(StructField... keys) {
    return Stream.of(keys).allMatch(Headings::isWhole) ? DataTypes.LongType : DataTypes.StringType;
  }

  /** Returns the leading columns and then the properties, in at least one partition. */
  private JavaRDD<Row> select(
      Dataset<Row> table, List<org.apache.spark.sql.Column> leading, List<StructField> properties) {
    var columns = new ArrayList<>(leading);
    for (StructField field : properties) {
      columns.add(Headings.cast(field, Headings.sparkType(Headings.typeOf(field))));
    }
    JavaRDD<Row> rows =
        cluster.await(
            () -> table.select(columns.toArray(org.apache.spark.sql.Column[]::new)).javaRDD());
    return rows.getNumPartitions() == 0 ? rows.repartition(1) : rows;
  }

  private static Sheet schema(boolean hasLabels, List<StructField> properties) {
    var columns = new LinkedHashMap<String, Attribute>();
    for (StructField field : properties) {
      columns.put(field.name(), Attribute.blank(Headings.typeOf(field), 0));
    }
    return new Sheet(hasLabels ? Attribute.blank(Column.Type.STRING, 0) : null, columns);
  }

  private static int[] vertices(List<Row> rows, int column, BroadcastValue<Directory> directory) {
    VertexIds ids = directory.get().ids();
    int[] vertices = new int[rows.size()];
    for (int i = 0; i < vertices.length; i++) {
      Object key = rows.get(i).get(column);
      vertices[i] = key == null ? -1 : Census.indexOf(ids, key);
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
  private static Sheet fill(Sheet schema, List<Row> rows, int firstColumn) {
    Sheet sheet = schema.map(column -> Attribute.blank(column.type(), rows.size()));
    List<Attribute> attributes =
        Stream.concat(Stream.ofNullable(sheet.labels()), sheet.columns().values().stream())
            .toList();
    // Equal strings that are one object are sent and stored once.
    var strings = new HashMap<Object, Object>();
    for (int column = 0; column < attributes.size(); column++) {
      for (int i = 0; i < rows.size(); i++) {
        Object value = rows.get(i).get(firstColumn + column);
        attributes
            .get(column)
            .set(i, value instanceof String ? strings.computeIfAbsent(value, text -> text) : value);
      }
    }
    return sheet;
  }

  /** Reads rows of a source, a target, perhaps a weight, and then a sheet. */
  private record EdgeReader(
      BroadcastValue<Directory> directory,
      boolean weighted,
      double defaultWeight,
      boolean directed,
      Sheet schema)
      implements Serializable {
    EdgeList read(List<Row> rows) {
      var edges =
          new EdgeList(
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
