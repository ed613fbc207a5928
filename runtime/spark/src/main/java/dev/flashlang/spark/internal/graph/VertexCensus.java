package dev.flashlang.spark.internal.graph;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.sum;

import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import dev.flashlang.spark.internal.cluster.BadData;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.cluster.Codec;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that the tables of a graph name.
 *
 * @param degrees how many ends of edges each vertex has
 */
record VertexCensus(VertexDirectory directory, long[] degrees) {
  private static final int VERTICES_OF_A_PAGE = 1 << 16;

  /**
   * Some vertices, in no order.
   *
   * @param keys a {@code long[]} or a {@code String[]}
   */
  private record Page(Object keys, long[] degrees, StaticTable labels) implements Serializable {}

  /**
   * Counts in the cluster, and collects one entry for each vertex.
   *
   * @param ends the column {@code key}, with a row for each end of each edge
   * @param vertices the columns {@code key} and {@code label}
   * @param hasLabels whether those labels can be anything but null
   */
  static VertexCensus take(
      Cluster cluster, Dataset<Row> ends, @Nullable Dataset<Row> vertices, boolean hasLabels) {
    boolean numeric = ends.schema().apply("key").dataType().equals(DataTypes.LongType);
    Dataset<Row> mentions =
        ends.select(
            col("key"),
            lit(1L).as("ends"),
            lit(0L).as("rows"),
            lit(null).cast(DataTypes.StringType).as("label"));
    if (vertices != null) {
      mentions = mentions.union(vertices.select(col("key"), lit(0L), lit(1L), col("label")));
    }
    // Spark must sort the rows to find a maximum of strings, where sums need only a hash table.
    // So the labels are left out unless there are some.
    Dataset<Row> counted =
        hasLabels
            ? mentions.groupBy("key").agg(sum("ends"), sum("rows"), max("label"))
            : mentions.groupBy("key").agg(sum("ends"), sum("rows"));
    boolean listed = vertices != null;
    List<Page> pages = new ArrayList<>(List.of(page(List.of(), numeric, listed)));
    List<byte[]> encoded =
        cluster.await(
            () ->
                counted
                    .javaRDD()
                    .mapPartitions(
                        rows ->
                            RowBatches.of(
                                rows,
                                VERTICES_OF_A_PAGE,
                                batch -> Codec.encode(page(batch, numeric, listed))))
                    .collect());
    encoded.forEach(bytes -> pages.add((Page) Codec.decode(bytes)));
    return of(pages, hasLabels);
  }

  /** Returns the vertex with a key, which is a {@code Long} or a {@code String}, or -1. */
  static int indexOf(VertexIds ids, Object key) {
    return key instanceof Long id ? ids.indexOf(id) : ids.indexOf((String) key);
  }

  private static Page page(List<Row> rows, boolean numeric, boolean listed) {
    Object keys = numeric ? new long[rows.size()] : new String[rows.size()];
    long[] degrees = new long[rows.size()];
    var labels = new ColumnBuilder("label");
    for (int i = 0; i < degrees.length; i++) {
      Row row = rows.get(i);
      check(row, listed);
      Array.set(keys, i, row.get(0));
      degrees[i] = row.getLong(1);
      if (row.length() > 3 && !row.isNullAt(3)) {
        labels.set(i, row.getString(3));
      }
    }
    return new Page(keys, degrees, new StaticTable(labels.build(degrees.length), Map.of()));
  }

  private static void check(Row row, boolean listed) {
    long rows = row.getLong(2);
    if (row.isNullAt(0)) {
      throw new BadData(
          rows > 0
              ? "the id is null in " + rows + " of the vertices"
              : "the source or the target is null in " + row.getLong(1) + " of the edges");
    }
    if (listed && rows != 1) {
      String key = Text.quote(row.get(0).toString());
      throw new BadData(
          rows == 0
              ? "an edge names the vertex " + key + ", which is not among the vertices"
              : "the vertices have " + rows + " rows with the id " + key);
    }
  }

  private static VertexCensus of(List<Page> pages, boolean hasLabels) {
    Object keys = ArrayOps.concat(pages.stream().map(Page::keys).toList());
    VertexIds ids = number(keys);
    int[] vertices = new int[ids.count()];
    Arrays.setAll(vertices, i -> indexOf(ids, Array.get(keys, i)));
    long[] degrees = new long[ids.count()];
    ArrayOps.scatter(
        ArrayOps.concat(pages.stream().map(Page::degrees).toList()), degrees, vertices, 0);
    StaticTable labels =
        new TableSchema(hasLabels, Map.of())
            .join(pages.stream().map(Page::labels).toList(), ids.count(), row -> vertices[row]);
    return new VertexCensus(new VertexDirectory(ids, labels), degrees);
  }

  /** As in a file, keys that all spell integers are those integers. */
  private static VertexIds number(Object keys) {
    if (!(keys instanceof String[] texts)) {
      return VertexIds.of(LongStream.of((long[]) keys).sorted().toArray());
    }
    if (Stream.of(texts).allMatch(text -> VertexIds.parse(text).isPresent())) {
      return number(Stream.of(texts).mapToLong(Long::parseLong).toArray());
    }
    String[] sorted = texts.clone();
    Arrays.sort(sorted);
    return VertexIds.ofKeys(sorted, VertexIds.range(0, sorted.length));
  }
}
