package dev.flashlang.algorithms.patterns;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the triangles through each vertex.
 *
 * <p>Those are the edges among its neighbours. Each edge is kept only by its end of lower degree,
 * so it is met once and no list is long. The work is O(n + m<sup>1.5</sup>).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class VertexTriangles extends Vertex<VertexTriangles> {
  /** The number of triangles that have this vertex as a corner. */
  @Runtime public long triangles;

  @Runtime private int degree;
  @Runtime private Vertices<VertexTriangles> higher;

  /** Returns every vertex, with its number of triangles. */
  public static VertexSet<VertexTriangles> run(Graph graph) {
    var all = graph.undirected().simple().vertices(VertexTriangles.class);
    return all.local(v -> v.degree = v.out().size())
        .local(v -> v.higher = v.out().where(w -> v.ranksBelow(w)))
        .pull(Vertex::out, (v, w) -> v.triangles = sum(v.out().intersect(w.higher).size()));
  }

  private boolean ranksBelow(VertexTriangles other) {
    return degree < other.degree || (degree == other.degree && isBefore(other));
  }
}
