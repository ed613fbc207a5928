package dev.flashlang.benchmarks.tasks;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.centrality.Betweenness;
import dev.flashlang.algorithms.centrality.PageRank;
import dev.flashlang.algorithms.connectivity.StrongComponents;
import dev.flashlang.algorithms.connectivity.WeakComponents;
import dev.flashlang.algorithms.cores.CoreNumbers;
import dev.flashlang.algorithms.paper.BasicComponents;
import dev.flashlang.algorithms.paper.BasicStrongComponents;
import dev.flashlang.algorithms.patterns.Butterflies;
import dev.flashlang.algorithms.patterns.Triangles;
import dev.flashlang.algorithms.traversal.BreadthFirstSearch;
import dev.flashlang.algorithms.traversal.ShortestPaths;
import dev.flashlang.benchmarks.programs.OwnComponents;
import dev.flashlang.benchmarks.programs.OwnShortestPaths;
import java.util.function.Supplier;

/** The programs of the library, called as a user calls them, and two of a user's own. */
final class FlashTasks implements BenchmarkTasks {
  private final Graph graph;

  FlashTasks(Graph graph) {
    this.graph = graph;
  }

  @Override
  public Supplier<double[]> run(String task, int source) {
    if (task.startsWith(TaskServer.LIBRARY)) {
      return LibraryProgram.named(task.substring(TaskServer.LIBRARY.length())).run(graph, source);
    }
    return switch (task) {
      case "pagerank" -> {
        var all = PageRank.run(graph, DAMPING, 1e-10, ITERATIONS);
        yield () -> TaskAnswers.scores(all.stream().mapToDouble(v -> v.rank));
      }
      case "bfs" -> {
        var all = BreadthFirstSearch.run(graph, source);
        yield () -> TaskAnswers.distances(all.stream().mapToDouble(v -> v.depth));
      }
      case "sssp" -> {
        var all = ShortestPaths.run(graph, source);
        yield () -> TaskAnswers.distances(all.stream().mapToDouble(v -> v.distance));
      }
      case "own-sssp" -> {
        var all = OwnShortestPaths.run(graph, source);
        // Its costs are twice the weights.
        yield () -> TaskAnswers.distances(all.stream().mapToDouble(v -> v.distance / 2));
      }
      case "own-wcc" -> {
        var all = OwnComponents.run(graph);
        yield () -> TaskAnswers.components(all.stream().mapToInt(v -> (int) v.root.id()));
      }
      case "betweenness" -> {
        var all = Betweenness.fromSource(graph, source);
        yield () -> TaskAnswers.scores(all.stream().mapToDouble(v -> v.betweenness));
      }
      case "wcc" -> {
        var all = WeakComponents.run(graph);
        yield () -> TaskAnswers.components(all.stream().mapToInt(v -> (int) v.component.id()));
      }
      case "scc" -> {
        var all = StrongComponents.run(graph);
        yield () -> TaskAnswers.components(all.stream().mapToInt(v -> (int) v.component.id()));
      }
      case "cc-basic" -> {
        var all = BasicComponents.run(graph);
        yield () -> TaskAnswers.components(all.stream().mapToInt(v -> (int) v.component.id()));
      }
      case "scc-basic" -> {
        var all = BasicStrongComponents.run(graph);
        yield () -> TaskAnswers.components(all.stream().mapToInt(v -> (int) v.component.id()));
      }
      case "core" -> {
        var all = CoreNumbers.run(graph);
        yield () -> TaskAnswers.values(all.stream().mapToDouble(v -> v.core));
      }
      case "triangles" -> TaskAnswers.number((double) Triangles.run(graph));
      case "butterflies" -> TaskAnswers.number((double) Butterflies.run(graph));
      default -> throw new IllegalArgumentException("there is no task " + task);
    };
  }
}
