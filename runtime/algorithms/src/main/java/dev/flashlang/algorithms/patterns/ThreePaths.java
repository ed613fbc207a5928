package dev.flashlang.algorithms.patterns;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the paths of three edges through four different vertices. A path and its reverse are the
 * same, and further edges may join its vertices.
 *
 * <p>An edge is the middle of a walk for each choice of one more edge at either end. The walks that
 * are no path go round a triangle, three for each. Counting {@link Triangles} takes most of the O(n
 * + m<sup>1.5</sup>) work.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class ThreePaths extends Vertex<ThreePaths> {
  @Runtime private long onward;

  /** Returns the number of paths of three edges. */
  public static long run(Graph graph) {
    Graph simple = graph.undirected().simple();
    long walks =
        simple
            .vertices(ThreePaths.class)
            .pull(
                v -> v.out().where(w -> v.isBefore(w)),
                (v, w) -> v.onward = sum(w.out().size() - 1))
            .sumLong(v -> Math.multiplyExact(v.onward, v.out().size() - 1));
    return walks - 3 * Triangles.run(simple);
  }
}
