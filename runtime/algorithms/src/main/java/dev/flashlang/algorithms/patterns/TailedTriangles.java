package dev.flashlang.algorithms.patterns;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Static;

/**
 * Counts the tailed triangles: a triangle with an edge from one corner to a fourth vertex. That
 * vertex may be joined to other corners as well, so a clique of four holds twelve.
 *
 * <p>Each {@linkplain VertexTriangles triangle through a vertex} of degree d has d - 2 tails there.
 * The work is O(n + m<sup>1.5</sup>).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class TailedTriangles extends Vertex<TailedTriangles> {
  @Static private long triangles;

  /** Returns the number of tailed triangles. */
  public static long run(Graph graph) {
    Graph simple = graph.undirected().simple();
    return simple
        .withProperty("triangles", VertexTriangles.run(simple), v -> v.triangles)
        .vertices(TailedTriangles.class)
        .sumLong(v -> Math.multiplyExact(v.triangles, v.out().size() - 2));
  }
}
