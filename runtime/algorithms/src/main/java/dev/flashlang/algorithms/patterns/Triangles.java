package dev.flashlang.algorithms.patterns;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the triangles: the sets of three vertices that are all joined to each other.
 *
 * <p>Vertices are ranked by degree, and each keeps its neighbours of higher rank. A triangle is
 * found once, at its lowest corner, by intersecting two such lists. No list is longer than the
 * square root of 2m, so the work is O(n + m<sup>1.5</sup>).
 *
 * <p>Where all degrees are small, as on roads, making those lists costs more than it saves. Each
 * vertex then tests each pair of its lower neighbours.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Triangles extends Vertex<Triangles> {
  /** The mean square of the degrees up to which testing pairs of neighbours is the faster. */
  private static final int FEW_PAIRS = 32;

  @Runtime private int degree;
  @Runtime private Vertices<Triangles> higher;
  @Runtime private long closed;

  /** Returns the number of triangles. */
  public static long run(Graph graph) {
    var all = graph.undirected().simple().vertices(Triangles.class);
    if (all.sumLong(v -> (long) v.out().size() * v.out().size()) <= FEW_PAIRS * all.size()) {
      return all.sumLong(v -> v.trianglesBelow());
    }
    return all.local(v -> v.degree = v.out().size())
        .local(v -> v.higher = v.out().where(w -> v.ranksBelow(w)))
        .pull(v -> v.higher, (v, w) -> v.closed = sum(v.higher.intersect(w.higher).size()))
        .sumLong(v -> v.closed);
  }

  /** Counts the triangles in which this vertex has the highest id. */
  private long trianglesBelow() {
    long count = 0;
    for (Triangles middle : out()) {
      if (isBefore(middle)) {
        break;
      }
      for (Triangles lowest : out()) {
        if (lowest == middle) {
          break;
        }
        count += middle.out().contains(lowest) ? 1 : 0;
      }
    }
    return count;
  }

  private boolean ranksBelow(Triangles other) {
    return degree == other.degree ? isBefore(other) : degree < other.degree;
  }
}
