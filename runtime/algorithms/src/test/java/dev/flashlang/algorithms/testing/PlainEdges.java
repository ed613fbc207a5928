package dev.flashlang.algorithms.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.algorithms.testing.Multigraph.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Plain edges: those of a result, and those of graphs whose counts have a formula. */
public final class PlainEdges {
  private PlainEdges() {}

  /** Returns the edges of a result, after asserting that the input has each of them. */
  public static List<Link> of(EdgeSet<? extends Edge<?>> edges, Multigraph input) {
    List<Link> links =
        edges.stream().map(e -> new Link(e.src().id(), e.dst().id(), e.weight())).toList();
    assertThat(links).isSubsetOf(input.arcs());
    return links;
  }

  /** Returns the ends of the edges, with repeats. A loop has one end. */
  public static List<Long> ends(List<Link> links) {
    return links.stream().flatMap(e -> Stream.of(e.source(), e.target()).distinct()).toList();
  }

  /** Returns the undirected graph in which the vertices from 0 are all joined. */
  public static Multigraph clique(int vertexCount) {
    var edges = new ArrayList<Link>();
    for (long high = 0; high < vertexCount; high++) {
      for (long low = 0; low < high; low++) {
        edges.add(new Link(low, high, 1));
      }
    }
    return Multigraph.of(false, List.of(0L), edges);
  }

  /** Returns triangles that all stand on the edge between 0 and 1. */
  public static Multigraph book(int pageCount) {
    var edges = new ArrayList<>(List.of(new Link(0, 1, 1)));
    for (long tip = 2; tip < 2 + pageCount; tip++) {
      edges.add(new Link(0, tip, 1));
      edges.add(new Link(1, tip, 1));
    }
    return Multigraph.of(false, List.of(), edges);
  }
}
