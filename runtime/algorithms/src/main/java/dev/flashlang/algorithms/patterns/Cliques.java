package dev.flashlang.algorithms.patterns;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the cliques of k vertices: the sets of that size in which all are joined to each other.
 *
 * <p>Vertices are ranked by degree. A clique grows from its lowest vertex, one higher vertex at a
 * time, and the candidates shrink to the neighbours that all its members share. The work is O(n + k
 * m<sup>k/2</sup>), and far less on a graph without a dense core.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Cliques extends Vertex<Cliques> {
  @Runtime private int degree;
  @Runtime private Vertices<Cliques> higher;

  /** Returns the number of cliques of four vertices. */
  public static long run(Graph graph) {
    return run(graph, 4);
  }

  /**
   * Returns the number of cliques of k vertices.
   *
   * @param k the number of vertices in a clique, at least 1
   */
  public static long run(Graph graph, @Default("4") int k) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    var all = graph.undirected().simple().vertices(Cliques.class);
    return all.local(v -> v.degree = v.out().size())
        .local(v -> v.higher = v.out().where(w -> v.ranksBelow(w)))
        .sumLong(v -> cliquesAmong(v.higher, k - 1));
  }

  private static long cliquesAmong(Vertices<Cliques> candidates, int size) {
    if (size <= 1) {
      return size == 0 ? 1 : candidates.size();
    }
    if (candidates.size() < size) {
      return 0;
    }
    long cliques = 0;
    for (Cliques next : candidates) {
      cliques +=
          size == 2
              ? candidates.intersect(next.higher).size()
              : cliquesAmong(candidates.intersect(next.higher), size - 1);
    }
    return cliques;
  }

  private boolean ranksBelow(Cliques other) {
    return degree < other.degree || (degree == other.degree && isBefore(other));
  }
}
