package dev.flashlang.algorithms.testing;

import dev.flashlang.Graph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * A graph as a plain edge list, with loops and repeats. It shares no code with the product, so
 * expected answers can be computed from it.
 *
 * @param directed whether edges have a direction
 * @param vertices every id, ascending
 * @param edges every edge; an undirected one is listed once
 */
public record Multigraph(boolean directed, List<Long> vertices, List<Link> edges) {
  private static final Pattern ITEM = Pattern.compile("(\\d+)(?:([->])(\\d+)(?::(\\S+))?)?");

  /** One edge. */
  public record Link(long source, long target, double weight) {
    public boolean isLoop() {
      return source == target;
    }

    public Link reversed() {
      return new Link(target, source, weight);
    }
  }

  /** Makes a graph of the given vertices and the ends of the given edges. */
  public static Multigraph of(boolean directed, Collection<Long> vertices, List<Link> edges) {
    var ids = new TreeSet<>(vertices);
    for (Link edge : edges) {
      ids.add(edge.source());
      ids.add(edge.target());
    }
    return new Multigraph(directed, List.copyOf(ids), List.copyOf(edges));
  }

  /** Reads {@code "1-2 2-3:0.5 4"} (undirected, a weight, a lone vertex) or {@code "1>2"}. */
  public static Multigraph parse(String text) {
    var vertices = new ArrayList<Long>();
    var edges = new ArrayList<Link>();
    for (Matcher item = ITEM.matcher(text); item.find(); ) {
      long source = Long.parseLong(item.group(1));
      vertices.add(source);
      if (item.group(2) != null) {
        double weight = item.group(4) == null ? 1 : Double.parseDouble(item.group(4));
        edges.add(new Link(source, Long.parseLong(item.group(3)), weight));
      }
    }
    return of(text.contains(">"), vertices, edges);
  }

  /** Returns the same edges without direction. Two opposite edges become parallel. */
  public Multigraph undirected() {
    return new Multigraph(false, vertices, edges);
  }

  /** Returns the graph with every edge turned round. */
  public Multigraph reversed() {
    return new Multigraph(directed, vertices, edges.stream().map(Link::reversed).toList());
  }

  /** Drops loops, and keeps the lightest of parallel edges. */
  public Multigraph simple() {
    var lightest = new LinkedHashMap<List<Long>, Link>();
    for (Link edge : edges) {
      Link link = directed || edge.source() < edge.target() ? edge : edge.reversed();
      if (!link.isLoop()) {
        lightest.merge(
            List.of(link.source(), link.target()), link, (a, b) -> b.weight() < a.weight() ? b : a);
      }
    }
    return new Multigraph(directed, vertices, List.copyOf(lightest.values()));
  }

  /** Returns the graph with other weights. */
  public Multigraph withWeights(ToDoubleFunction<Link> weight) {
    return new Multigraph(
        directed,
        vertices,
        edges.stream()
            .map(e -> new Link(e.source(), e.target(), weight.applyAsDouble(e)))
            .toList());
  }

  /** Returns each way that an edge can be followed: both if undirected, but a loop only once. */
  public List<Link> arcs() {
    var arcs = new ArrayList<>(edges);
    if (!directed) {
      edges.stream().filter(edge -> !edge.isLoop()).forEach(edge -> arcs.add(edge.reversed()));
    }
    return arcs;
  }

  /** Returns the sorted out-neighbours of every vertex, with repeats. */
  public Map<Long, List<Long>> neighbours() {
    var neighbours = new TreeMap<Long, List<Long>>();
    vertices.forEach(id -> neighbours.put(id, new ArrayList<>()));
    arcs().forEach(arc -> neighbours.get(arc.source()).add(arc.target()));
    neighbours.values().forEach(list -> list.sort(null));
    return neighbours;
  }

  /** Builds the graph under test. It has no weights if all are 1. */
  public Graph toGraph() {
    Graph.Builder builder = directed ? Graph.builder() : Graph.builder().undirected();
    vertices.forEach(builder::addVertex);
    boolean weighted = edges.stream().anyMatch(edge -> edge.weight() != 1);
    for (Link edge : edges) {
      if (weighted) {
        builder.addEdge(edge.source(), edge.target(), edge.weight());
      } else {
        builder.addEdge(edge.source(), edge.target());
      }
    }
    return builder.build();
  }

  /** Builds a weighted JGraphT pseudograph. */
  public org.jgrapht.Graph<Long, DefaultWeightedEdge> toJGraphT() {
    GraphTypeBuilder<Long, DefaultWeightedEdge> type =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    var graph =
        type.allowingMultipleEdges(true)
            .allowingSelfLoops(true)
            .weighted(true)
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    vertices.forEach(graph::addVertex);
    for (Link edge : edges) {
      graph.setEdgeWeight(graph.addEdge(edge.source(), edge.target()), edge.weight());
    }
    return graph;
  }

  /** Describes the graph in a test's name, with its edges if they are few. */
  @Override
  public String toString() {
    String arrow = directed ? ">" : "-";
    String listing =
        edges.size() > 12
            ? edges.size() + " edges"
            : edges.stream()
                .map(edge -> edge.source() + arrow + edge.target() + ":" + edge.weight())
                .collect(Collectors.joining(" ", "[", "]"));
    return (directed ? "directed, " : "undirected, ") + vertices.size() + " vertices, " + listing;
  }
}
