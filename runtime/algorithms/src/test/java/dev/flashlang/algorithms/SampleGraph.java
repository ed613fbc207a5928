package dev.flashlang.algorithms;

import dev.flashlang.Graph;
import dev.flashlang.algorithms.testing.Multigraph;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import dev.flashlang.algorithms.testing.Multigraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A graph on which every program must work, with the properties and labels that some of them read.
 *
 * @param name what is special about it
 * @param graph the graph
 * @param source the vertex from which searches start
 */
record SampleGraph(String name, Graph graph, long source) {
  /** Returns each sample, directed and undirected. */
  static List<SampleGraph> all() {
    var samples = new ArrayList<SampleGraph>();
    for (boolean directed : new boolean[] {true, false}) {
      samples.add(of("empty", Multigraph.parse(""), directed));
      samples.add(of("one vertex", Multigraph.parse("7"), directed));
      samples.add(of("loops", Multigraph.parse("1>2 1>1 2>2 2>2 3>3"), directed));
      samples.add(of("parallel edges", Multigraph.parse("1>2:3 1>2:2 2>3 2>3 1>3:7"), directed));
      samples.add(of("long path", Multigraphs.path(300, true).reversed(), directed));
      samples.add(of("star", Multigraphs.star(300, true), directed));
      // Large enough to be shared among threads, with weights whose sums depend on their order.
      Multigraph random = Multigraphs.random(1, true, 3_000, 18_000);
      samples.add(of("random", random.withWeights(edge -> edge.weight() / 7), directed));
    }
    return samples;
  }

  /** Returns a directed graph with hubs, and with more edges than the engine takes in one piece. */
  static SampleGraph skewed() {
    var random = new Random(2);
    var edges = new ArrayList<Link>();
    while (edges.size() < 100_000) {
      long source = (long) (20_000 * Math.pow(random.nextDouble(), 3));
      long target = (long) (20_000 * Math.pow(random.nextDouble(), 3));
      edges.add(new Link(source, target, random.nextDouble()));
    }
    return of("skewed", Multigraph.of(true, List.of(), edges), true);
  }

  /** Returns a directed graph that is small enough for the exact form of every program. */
  static SampleGraph small() {
    return of("small", Multigraphs.random(3, true, 60, 400), true);
  }

  private static SampleGraph of(String name, Multigraph shape, boolean directed) {
    Graph.Builder builder = directed ? Graph.builder() : Graph.builder().undirected();
    for (long id : shape.vertices()) {
      builder
          .addVertex(id)
          .property("community", id % 5)
          .property("name", "author-" + (id % 3))
          .property("conf", "conference-" + (id % 4))
          .property("year", (int) (2000 + id % 2));
    }
    for (Link edge : shape.edges()) {
      builder.addEdge(edge.source(), edge.target(), edge.weight()).label("write");
    }
    long source =
        shape.edges().isEmpty() ? 7 : shape.edges().get(shape.edges().size() - 1).source();
    return new SampleGraph(
        name + (directed ? ", directed" : ", undirected"), builder.build(), source);
  }
}
