package example;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.patterns.Triangles;
import dev.flashlang.io.GraphReader;
import dev.flashlang.io.GraphWriter;
import dev.flashlang.jgrapht.JGraphTViews;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

/** Uses each module, and each library behind them. */
final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Graph graph = Graph.builder().addEdge("a", "b").addEdge("d", "c").build();
    for (String name : List.of("graph.csv.bz2", "graph.csv.zst", "graph.graphml")) {
      GraphWriter.to(Path.of(name)).write(graph);
      var roots = new TreeMap<String, String>();
      for (Components v : Components.run(GraphReader.from(Path.of(name)).read())) {
        roots.put(v.key(), v.root.key());
      }
      System.out.println(name + ": " + roots);
    }
    System.out.println("triangles: " + Triangles.run(graph));
    System.out.println("view: " + JGraphTViews.byKey(graph).vertexSet());
    try {
      Lookup.run(graph);
    } catch (Lookup.Missing e) {
      System.out.println(e.getMessage() + ", " + e.getSuppressed()[0].getMessage());
    }
  }
}
