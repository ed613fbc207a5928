package dev.flashlang.algorithms.patterns;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the diamonds: the pairs of triangles that share an edge. The two tips may be joined as
 * well, so a clique of four holds six.
 *
 * <p>An edge in t triangles is the shared edge of t(t - 1) / 2 diamonds. Finding t costs the lesser
 * degree of its ends, so the work is O(n + m<sup>1.5</sup>).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Diamonds extends Vertex<Diamonds> {
  @Runtime private int degree;
  @Runtime private long diamonds;

  /** Returns the number of diamonds. */
  public static long run(Graph graph) {
    var all = graph.undirected().simple().vertices(Diamonds.class);
    return all.local(v -> v.degree = v.out().size())
        .pull(
            v -> v.out().where(w -> w.ranksBelow(v)),
            (v, w) -> {
              long tips = v.out().intersect(w.out()).size();
              v.diamonds = sum(tips * (tips - 1) / 2);
            })
        .sumLong(v -> v.diamonds);
  }

  private boolean ranksBelow(Diamonds other) {
    return degree < other.degree || (degree == other.degree && isBefore(other));
  }
}
