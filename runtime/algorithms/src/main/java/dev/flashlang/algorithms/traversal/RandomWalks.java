package dev.flashlang.algorithms.traversal;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import java.util.SplittableRandom;

/**
 * Lists seeded random walks from every vertex, one row for each step.
 *
 * <p>Each step follows an outgoing edge chosen uniformly, and a walk ends early where there is
 * none. A step takes O(1) work. The walks depend only on the graph and the seed, but the order of
 * the rows may vary. They stream to the sink as {@code start}, {@code walk}, {@code step} and
 * {@code vertex}.
 *
 * <p>Weights are ignored. A loop is an edge like any other, and each repeated edge is a choice.
 */
@FlashProgram
public final class RandomWalks extends Vertex<RandomWalks> {
  /** Lists one walk of ten steps from every vertex. */
  public static void run(Graph graph, Sink sink) {
    run(graph, sink, 1, 10, 0);
  }

  /**
   * Lists the walks. Step 0 of each is its start.
   *
   * @param sink where the rows go
   * @param walks the number of walks from each vertex
   * @param steps the most edges on a walk
   * @param seed the seed of the choices
   */
  public static void run(
      Graph graph,
      Sink sink,
      @Default("1") int walks,
      @Default("10") int steps,
      @Default("0") long seed) {
    if (walks < 0) {
      throw new IllegalArgumentException("walks must not be negative, but is " + walks);
    }
    if (steps < 0) {
      throw new IllegalArgumentException("steps must not be negative, but is " + steps);
    }
    sink.header("start", "walk", "step", "vertex");
    graph.vertices(RandomWalks.class).local(start -> start.listWalks(sink, walks, steps, seed));
  }

  private void listWalks(Sink sink, int walks, int steps, long seed) {
    var choices = new SplittableRandom(Double.doubleToLongBits(random(seed)));
    for (int walk = 0; walk < walks; walk++) {
      var vertex = this;
      sink.row(this, walk, 0, vertex);
      for (int step = 0; step < steps && !vertex.out().isEmpty(); step++) {
        vertex = vertex.out().get(choices.nextInt(vertex.out().size()));
        sink.row(this, walk, step + 1, vertex);
      }
    }
  }
}
