package dev.flashlang.samples.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.lib.ConnectedComponents;
import org.apache.spark.graphx.lib.PageRank;
import org.apache.spark.storage.StorageLevel;
import scala.reflect.ClassTag;

/** GraphX's own PageRank and components, on a graph that is loaded and cached beforehand. */
final class GraphXAlgorithms {
  private static final ClassTag<Object> INT = ClassTag.Int();
  private static final StorageLevel CACHED = StorageLevel.MEMORY_AND_DISK();

  private final Graph<Object, Object> graph;

  private GraphXAlgorithms(Graph<Object, Object> graph) {
    this.graph = graph.cache();
    graph.vertices().count();
    graph.edges().count();
  }

  /** Loads an edge list with each edge once, which is all that its components need. */
  static GraphXAlgorithms load(SparkContext context, Path edges, int partitions) {
    return new GraphXAlgorithms(
        GraphLoader.edgeListFile(
            context, edges.toUri().toString(), false, partitions, CACHED, CACHED));
  }

  /** Returns the graph with each edge in both directions, as its PageRank needs. */
  GraphXAlgorithms symmetric() {
    JavaRDD<Edge<Object>> both =
        graph
            .edges()
            .toJavaRDD()
            .flatMap(
                edge ->
                    List.of(
                            new Edge<Object>(edge.srcId(), edge.dstId(), 1),
                            new Edge<Object>(edge.dstId(), edge.srcId(), 1))
                        .iterator());
    return new GraphXAlgorithms(Graph.fromEdges(both.rdd(), 1, CACHED, CACHED, INT, INT));
  }

  /** Returns ranks that sum to the number of vertices. */
  Graph<Object, ?> pageRank(int rounds, double damping) {
    return computed(PageRank.run(graph, rounds, 1 - damping, INT, INT));
  }

  /** Returns the lowest id of each vertex's component. */
  Graph<Object, ?> components() {
    return computed(ConnectedComponents.run(graph, INT, INT));
  }

  /** Returns the value of each vertex of a result. */
  static Map<Long, Double> values(Graph<Object, ?> result) {
    return result.vertices().toJavaRDD().collect().stream()
        .collect(
            Collectors.toMap(row -> (Long) row._1(), row -> ((Number) row._2()).doubleValue()));
  }

  private static Graph<Object, ?> computed(Graph<Object, ?> result) {
    result.vertices().count();
    return result;
  }
}
