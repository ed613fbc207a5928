package dev.flashlang.benchmarks.suite;

import dev.flashlang.benchmarks.graph.SuppliedGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** The ratios to GAP that count towards the mean of one family of graphs. */
final class FamilyRatios {
  /** The tasks that a mean covers. */
  static final List<String> TASKS = List.of("pagerank", "bfs", "wcc", "sssp", "triangles");

  private final String family;
  private final List<String> graphs;
  private final List<Ratio> ratios = new ArrayList<>();

  /** Flash's time divided by GAP's. The label names the graph too, if the family has several. */
  record Ratio(String label, double value) {}

  FamilyRatios(String family, List<String> graphs) {
    this.family = family;
    this.graphs = graphs;
  }

  /**
   * Returns the tasks of a family's mean. GAP counts a web crawl's triangles so slowly that they
   * would flatter it.
   */
  static List<String> tasksOf(String family) {
    return TASKS.stream()
        .filter(task -> !(task.equals("triangles") && family.equals(SuppliedGraph.WEB)))
        .toList();
  }

  /** Keeps a ratio, unless its task stands outside the mean. */
  void add(String task, String graph, double ratio) {
    if (tasksOf(family).contains(task)) {
      ratios.add(new Ratio(graphs.size() > 1 ? task + " on " + graph : task, ratio));
    }
  }

  String family() {
    return family;
  }

  List<String> graphs() {
    return graphs;
  }

  List<Ratio> ratios() {
    return ratios;
  }

  /** Returns the geometric mean, or nothing if a task is missing on one of the graphs. */
  OptionalDouble mean() {
    if (ratios.size() < graphs.size() * tasksOf(family).size()) {
      return OptionalDouble.empty();
    }
    double logarithms = ratios.stream().mapToDouble(ratio -> Math.log(ratio.value)).sum();
    return OptionalDouble.of(Math.exp(logarithms / ratios.size()));
  }

  /** Returns the highest ratio. There must be one. */
  Ratio worst() {
    return ratios.stream().max(Comparator.comparingDouble(Ratio::value)).orElseThrow();
  }
}
