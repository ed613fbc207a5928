package dev.flashlang.cli.result;

import dev.flashlang.Graph;
import dev.flashlang.cli.terminal.ByteSizes;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.TextWidths;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphSummary;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Describes a graph in lines of {@code name: value}, with details indented below their name. */
public final class GraphReport {
  private static final int BAR = 40;
  private static final int MOST_LABELS = 20;

  private GraphReport() {}

  public static void print(Graph graph, Console console) {
    GraphSummary summary = GraphSummary.of(graph);
    String degree = graph.isDirected() ? "out-degree" : "degree";
    console.println("vertices: " + graph.vertexCount());
    console.println("edges: " + graph.edgeCount());
    console.println("directed: " + graph.isDirected());
    console.println("weighted: " + summary.isWeighted());
    console.println("loops: " + summary.loopCount());
    console.println("max " + degree + ": " + summary.maxDegree());
    printHistogram(degree + "s", summary.degreeHistogram(), console);
    printMap("vertex labels", summary.vertexLabels(), Object::toString, MOST_LABELS, console);
    printMap("edge labels", summary.edgeLabels(), Object::toString, MOST_LABELS, console);
    int all = Integer.MAX_VALUE;
    printMap("vertex properties", summary.vertexProperties(), GraphReport::typeName, all, console);
    printMap("edge properties", summary.edgeProperties(), GraphReport::typeName, all, console);
    console.println("memory: " + ByteSizes.of(summary.memoryBytes()));
  }

  private static void printHistogram(String title, List<Long> counts, Console console) {
    if (counts.isEmpty()) {
      return;
    }
    console.println(title + ":");
    long most = Collections.max(counts);
    int rangeWidth = range(counts.size() - 1).length();
    int first = 0;
    while (counts.get(first) == 0) {
      first++;
    }
    for (int bucket = first; bucket < counts.size(); bucket++) {
      long count = counts.get(bucket);
      String range = TextWidths.padLeft(range(bucket), rangeWidth);
      String number = TextWidths.padLeft(Long.toString(count), Long.toString(most).length());
      String bar = "#".repeat((int) ((BAR * count + most - 1) / most));
      console.println(("  " + range + "  " + number + "  " + bar).stripTrailing());
    }
  }

  private static String range(int bucket) {
    return bucket < 2
        ? Integer.toString(bucket)
        : (1L << (bucket - 1)) + "-" + ((1L << bucket) - 1);
  }

  private static <T> void printMap(
      String title, Map<String, T> map, Function<T, String> show, int limit, Console console) {
    if (map.isEmpty()) {
      return;
    }
    console.println(title + ":");
    map.entrySet().stream()
        .limit(limit)
        .map(entry -> "  " + Text.printable(entry.getKey()) + ": " + show.apply(entry.getValue()))
        .forEach(console::println);
    if (map.size() > limit) {
      console.println("  and " + (map.size() - limit) + " more");
    }
  }

  private static String typeName(Class<?> type) {
    return type.getSimpleName() + (type.isPrimitive() || type == String.class ? "" : " (has gaps)");
  }
}
