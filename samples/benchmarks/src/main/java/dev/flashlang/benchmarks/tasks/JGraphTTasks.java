package dev.flashlang.benchmarks.tasks;

import static java.util.Map.entry;

import dev.flashlang.benchmarks.graph.PeerGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.clustering.LabelPropagationClustering;
import org.jgrapht.alg.color.LargestDegreeFirstColoring;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.alg.matching.GreedyMaximumCardinalityMatching;
import org.jgrapht.alg.partition.BipartitePartitioning;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.alg.scoring.EigenvectorCentrality;
import org.jgrapht.alg.scoring.KatzCentrality;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.alg.util.Pair;
import org.jgrapht.alg.util.Triple;
import org.jgrapht.alg.vertexcover.BarYehudaEvenTwoApproxVCImpl;
import org.jgrapht.opt.graph.sparse.SparseIntDirectedGraph;
import org.jgrapht.opt.graph.sparse.SparseIntUndirectedGraph;
import org.jgrapht.opt.graph.sparse.SparseIntUndirectedWeightedGraph;
import org.jgrapht.traverse.DegeneracyOrderingIterator;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** JGraphT's algorithms on its sparse graphs. They use one thread. */
final class JGraphTTasks implements BenchmarkTasks {
  private static final double TOLERANCE = 1e-10;
  private static final int MAX_ITERATIONS = 1000;

  /** By the name of a library program, JGraphT's nearest equivalent on a graph and a source. */
  static final Map<String, BiFunction<Graph<Integer, Integer>, Integer, Object>> LIBRARY =
      Map.ofEntries(
          entry("bcc", (g, s) -> new BiconnectivityInspector<>(g).getBlocks()),
          entry("bellman-ford", (g, s) -> new BellmanFordShortestPath<>(g).getPaths(s)),
          entry("bfs", (g, s) -> new BFSShortestPath<>(g).getPaths(s)),
          entry("bipartite", (g, s) -> new BipartitePartitioning<>(g).isBipartite()),
          entry("bridges", (g, s) -> new BiconnectivityInspector<>(g).getBridges()),
          entry(
              "cdlp",
              (g, s) -> new LabelPropagationClustering<>(g, 10, new Random(1)).getClustering()),
          entry("colouring", (g, s) -> new LargestDegreeFirstColoring<>(g).getColoring()),
          entry("core", (g, s) -> new Coreness<>(g).getScores()),
          entry("cut-vertices", (g, s) -> new BiconnectivityInspector<>(g).getCutpoints()),
          entry("degeneracy-order", (g, s) -> drain(new DegeneracyOrderingIterator<>(g))),
          entry(
              "eigenvector",
              (g, s) -> new EigenvectorCentrality<>(g, MAX_ITERATIONS, TOLERANCE).getScores()),
          entry(
              "katz",
              (g, s) -> new KatzCentrality<>(g, alpha(g), MAX_ITERATIONS, TOLERANCE).getScores()),
          entry("lcc", (g, s) -> new ClusteringCoefficient<>(g).getScores()),
          entry(
              "maximal-matching",
              (g, s) -> new GreedyMaximumCardinalityMatching<>(g, false).getMatching()),
          entry("msf", (g, s) -> new KruskalMinimumSpanningTree<>(g).getSpanningTree()),
          entry("pagerank", (g, s) -> ranks(g)),
          entry("scc", (g, s) -> new GabowStrongConnectivityInspector<>(g).stronglyConnectedSets()),
          entry("shortest-path-tree", (g, s) -> new DijkstraShortestPath<>(g).getPaths(s)),
          entry("sssp", (g, s) -> new DijkstraShortestPath<>(g).getPaths(s)),
          entry("topological-order", (g, s) -> drain(new TopologicalOrderIterator<>(g))),
          entry("triangles", (g, s) -> GraphMetrics.getNumberOfTriangles(g)),
          entry("vertex-cover", (g, s) -> new BarYehudaEvenTwoApproxVCImpl<>(g).getVertexCover()),
          entry("wcc", (g, s) -> new ConnectivityInspector<>(g).connectedSets()),
          entry("weighted-pagerank", (g, s) -> ranks(g)));

  private final Graph<Integer, Integer> graph;

  JGraphTTasks(PeerGraph rows) {
    boolean weighted = rows.weights().length > 0;
    var edges = new ArrayList<Triple<Integer, Integer, Double>>();
    for (int v = 0; v < rows.vertices(); v++) {
      for (int i = rows.offsets()[v]; i < rows.offsets()[v + 1]; i++) {
        if (rows.isDirected() || v < rows.targets()[i]) {
          edges.add(Triple.of(v, rows.targets()[i], weighted ? rows.weights()[i] : 1.0));
        }
      }
    }
    if (weighted && !rows.isDirected()) {
      graph = new SparseIntUndirectedWeightedGraph(rows.vertices(), edges);
      return;
    }
    var pairs = edges.stream().map(edge -> Pair.of(edge.getFirst(), edge.getSecond())).toList();
    graph =
        rows.isDirected()
            ? new SparseIntDirectedGraph(rows.vertices(), pairs)
            : new SparseIntUndirectedGraph(rows.vertices(), pairs);
  }

  @Override
  public Supplier<double[]> run(String task, int source) {
    if (task.startsWith(TaskServer.LIBRARY)) {
      Object result = LIBRARY.get(task.substring(TaskServer.LIBRARY.length())).apply(graph, source);
      return result instanceof Number number
          ? TaskAnswers.number(number.doubleValue())
          : TaskAnswers.NONE;
    }
    return switch (task) {
      case "pagerank" -> {
        var ranks = new PageRank<>(graph, DAMPING, ITERATIONS, Double.MIN_VALUE).getScores();
        yield () -> TaskAnswers.scores(ranks.values().stream().mapToDouble(Double::doubleValue));
      }
      case "bfs", "sssp" -> {
        var paths =
            task.equals("bfs")
                ? new BFSShortestPath<>(graph).getPaths(source)
                : new DijkstraShortestPath<>(graph).getPaths(source);
        yield () -> TaskAnswers.distances(graph.vertexSet().stream().mapToDouble(paths::getWeight));
      }
      case "wcc" -> components(new ConnectivityInspector<>(graph).connectedSets());
      case "scc" ->
          components(new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets());
      case "core" -> {
        var cores = new Coreness<>(graph).getScores();
        yield () -> TaskAnswers.values(cores.values().stream().mapToDouble(Integer::doubleValue));
      }
      default -> throw new IllegalArgumentException("there is no task " + task);
    };
  }

  private Supplier<double[]> components(List<Set<Integer>> sets) {
    return () -> {
      int[] labels = new int[graph.vertexSet().size()];
      for (Set<Integer> set : sets) {
        int lowest = Collections.min(set);
        set.forEach(v -> labels[v] = lowest);
      }
      return TaskAnswers.components(Arrays.stream(labels));
    };
  }

  /**
   * Runs JGraphT's PageRank, whose tolerance is absolute, where the library's is relative to a
   * rank.
   */
  private static Object ranks(Graph<Integer, Integer> graph) {
    double tolerance = TOLERANCE / graph.vertexSet().size();
    return new PageRank<>(graph, DAMPING, MAX_ITERATIONS, tolerance).getScores();
  }

  private static double alpha(Graph<Integer, Integer> graph) {
    DoubleStream degrees = graph.vertexSet().stream().mapToDouble(graph::degreeOf);
    return DAMPING / degrees.max().orElse(1);
  }

  private static List<Integer> drain(Iterator<Integer> order) {
    var vertices = new ArrayList<Integer>();
    order.forEachRemaining(vertices::add);
    return vertices;
  }
}
