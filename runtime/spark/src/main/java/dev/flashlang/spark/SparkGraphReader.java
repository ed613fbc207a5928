package dev.flashlang.spark;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.driver.CallSites;
import dev.flashlang.spark.internal.driver.SparkGraph;
import dev.flashlang.spark.internal.graph.DatasetLoader;
import java.util.EnumMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Makes a graph whose edges lie in a Spark cluster, and whose programs run there.
 *
 * <pre>{@code
 * Graph graph = SparkGraphReader.from(spark.read().parquet("links")).read();
 * SparkGraphs.toDataset(Components.run(graph)).write().parquet("components");
 * }</pre>
 *
 * <p>Columns are found by name, in any letter case, or by position from 1. The usual names are
 * those of a CSV file, such as {@code dest}, {@code source_id} and {@code :START_ID}. Those without
 * a role become static properties: numbers and booleans as they are, anything else as its text, and
 * {@code null} as a gap. Ids are whole numbers or strings, and strings that all spell integers are
 * those integers. The Datasets are read more than once, and must give the same rows each time. Not
 * thread-safe.
 */
public final class SparkGraphReader {
  private final Dataset<Row> edges;
  private @Nullable Dataset<Row> vertices;
  private final Map<Role, String> columns = new EnumMap<>(Role.class);
  private double defaultWeight = Double.NaN;
  private boolean directed = true;
  private int partitions;

  private SparkGraphReader(Dataset<Row> edges) {
    this.edges = edges;
  }

  /** Starts a directed graph with an edge for each row. */
  public static SparkGraphReader from(Dataset<?> edges) {
    return new SparkGraphReader(requireNonNull(edges, "edges").toDF());
  }

  /**
   * Takes the vertices from a row each, with their labels in the column {@code label}. Without
   * this, the vertices are the ends of the edges.
   */
  public SparkGraphReader vertices(Dataset<?> rows) {
    vertices = requireNonNull(rows, "rows").toDF();
    return this;
  }

  /**
   * Names the column where an edge starts. By default it is {@code source}, {@code src}, {@code
   * from}, another usual name, or else the first.
   */
  public SparkGraphReader sourceColumn(String name) {
    columns.put(Role.SOURCE, requireNonNull(name, "name"));
    return this;
  }

  /**
   * Names the column where an edge ends. By default it is {@code target}, {@code dst}, {@code to},
   * another usual name, or else the second.
   */
  public SparkGraphReader targetColumn(String name) {
    columns.put(Role.TARGET, requireNonNull(name, "name"));
    return this;
  }

  /** Names the column of an edge's weight. By default it is {@code weight}, if there is one. */
  public SparkGraphReader weightColumn(String name) {
    columns.put(Role.WEIGHT, requireNonNull(name, "name"));
    return this;
  }

  /** Names the column of an edge's label. By default it is {@code label}, if there is one. */
  public SparkGraphReader labelColumn(String name) {
    columns.put(Role.LABEL, requireNonNull(name, "name"));
    return this;
  }

  /**
   * Names the column of a vertex's id. By default it is {@code id}, {@code key}, another usual
   * name, or else the first.
   */
  public SparkGraphReader idColumn(String name) {
    columns.put(Role.ID, requireNonNull(name, "name"));
    return this;
  }

  /** Gives a weight to the edges whose weight is {@code null} or NaN. */
  public SparkGraphReader defaultWeight(double weight) {
    if (Double.isNaN(weight)) {
      throw new IllegalArgumentException("the default weight must be a number");
    }
    defaultWeight = weight;
    return this;
  }

  /** Ignores the direction of the edges. */
  public SparkGraphReader undirected() {
    directed = false;
    return this;
  }

  /**
   * Sets the number of partitions. By default it is the least multiple of the cluster's cores with
   * which a partition fits the memory of a task.
   */
  public SparkGraphReader partitions(int count) {
    partitions = SparkGraphs.checkPartitions(count);
    return this;
  }

  /**
   * Reads the Datasets and builds the graph in the executors.
   *
   * @throws IllegalArgumentException if a column is missing, an id is {@code null}, two vertices
   *     have one id, or an edge names a vertex that is not among the given ones
   */
  public Graph read() {
    var cluster = new Cluster(edges.sparkSession());
    var options =
        new DatasetLoader.Options(edges, vertices, columns, defaultWeight, directed, partitions);
    return SparkGraph.of(
        cluster.labelled(
            CallSites.ofCaller("loading"), () -> DatasetLoader.load(cluster, options)));
  }
}
