package dev.flashlang.algorithms.patterns;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Lists every triangle once. A row holds its three corners, by rising degree and then by id.
 *
 * <p>The method is that of {@link Triangles}, with O(n + m<sup>1.5</sup>) work. Rows are written as
 * they are found, so the listing need not fit in memory, and their order may vary between runs.
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class TriangleList extends Vertex<TriangleList> {
  @Runtime private Vertices<TriangleList> higher;

  /**
   * Writes the columns {@code first}, {@code second} and {@code third}.
   *
   * @param sink takes a row for each triangle
   */
  public static void run(Graph graph, Sink sink) {
    sink.header("first", "second", "third");
    var all = graph.undirected().simple().vertices(TriangleList.class);
    all.local(v -> v.higher = v.out().where(w -> v.ranksBelow(w)))
        .pull(
            u -> u.higher,
            (u, v) -> {
              for (TriangleList w : u.higher.intersect(v.higher)) {
                sink.row(u, v, w);
              }
            });
  }

  private boolean ranksBelow(TriangleList other) {
    int difference = out().size() - other.out().size();
    return difference == 0 ? isBefore(other) : difference < 0;
  }
}
