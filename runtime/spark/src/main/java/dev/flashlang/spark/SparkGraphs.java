package dev.flashlang.spark;

import static java.util.Objects.requireNonNull;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.spark.internal.cluster.Cluster;
import dev.flashlang.spark.internal.driver.CallSites;
import dev.flashlang.spark.internal.driver.DatasetExport;
import dev.flashlang.spark.internal.driver.SparkGraph;
import dev.flashlang.spark.internal.graph.GraphTransfer;
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Moves results into Datasets, and graphs between one process and a Spark cluster. */
public final class SparkGraphs {
  private SparkGraphs() {}

  /**
   * Returns the id and the public runtime fields of each vertex as they are now, in the set's
   * order. The rows go from the executors to whatever reads the Dataset, and not to the driver.
   *
   * <p>A vertex is its key, a list of vertices an array of keys, a record a struct, and a
   * collection, array or map the like. Any other object is its text.
   *
   * @throws IllegalArgumentException if the set is not of a graph on Spark
   */
  public static Dataset<Row> toDataset(VertexSet<?> vertices) {
    return DatasetExport.of(vertices);
  }

  /**
   * Returns the {@code source}, {@code target}, {@code weight} and public runtime fields of each
   * edge, as {@link #toDataset(VertexSet)} does for vertices.
   *
   * @throws IllegalArgumentException if the set is not of a graph on Spark
   */
  public static Dataset<Row> toDataset(EdgeSet<?> edges) {
    return DatasetExport.of(edges);
  }

  /**
   * Copies a graph from this process into the cluster, in as many partitions as suit it.
   *
   * @throws IllegalArgumentException if the graph is not in the memory of this process
   */
  public static Graph distribute(SparkSession spark, Graph graph) {
    return partitioned(spark, graph, 0);
  }

  /**
   * Copies a graph from this process into {@code partitions} partitions.
   *
   * @throws IllegalArgumentException if the graph is not in the memory of this process
   */
  public static Graph distribute(SparkSession spark, Graph graph, int partitions) {
    return partitioned(spark, graph, checkPartitions(partitions));
  }

  /**
   * Copies a graph from the cluster into the memory of this process, where it must fit.
   *
   * @throws IllegalArgumentException if the graph is not on Spark
   */
  public static Graph collect(Graph graph) {
    PartitionedGraph data = SparkGraph.dataOf(graph);
    return LocalGraph.of(
        data.cluster()
            .labelled(CallSites.ofCaller("collecting"), () -> GraphTransfer.collect(data)));
  }

  static int checkPartitions(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("partitions must be at least 1, but is " + count);
    }
    return count;
  }

  private static Graph partitioned(SparkSession spark, Graph graph, int partitions) {
    var cluster = new Cluster(requireNonNull(spark, "spark"));
    GraphData data = LocalGraph.dataOf(graph);
    return SparkGraph.of(
        cluster.labelled(
            CallSites.ofCaller("loading"),
            () -> GraphTransfer.distribute(cluster, data, partitions)));
  }
}
