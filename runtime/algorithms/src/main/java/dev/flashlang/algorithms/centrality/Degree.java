package dev.flashlang.algorithms.centrality;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the edges at each vertex.
 *
 * <p>It takes O(n) work.
 *
 * <p>In an undirected graph the three counts are equal, and a loop counts once. In a directed graph
 * a loop counts as incoming and as outgoing. Each repeated edge counts. Weights are ignored.
 */
@FlashProgram
public final class Degree extends Vertex<Degree> {
  /** The edges in either direction. */
  @Runtime public int degree;

  /** The incoming edges. */
  @Runtime public int inDegree;

  /** The outgoing edges. */
  @Runtime public int outDegree;

  /** Returns every vertex. */
  public static VertexSet<Degree> run(Graph graph) {
    boolean directed = graph.isDirected();
    return graph
        .vertices(Degree.class)
        .local(
            v -> {
              v.inDegree = v.in().size();
              v.outDegree = v.out().size();
              v.degree = directed ? Math.addExact(v.inDegree, v.outDegree) : v.outDegree;
            });
  }
}
