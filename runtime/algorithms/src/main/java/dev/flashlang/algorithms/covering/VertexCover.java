package dev.flashlang.algorithms.covering;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Static;

/**
 * Finds a vertex cover of at most twice the least size. Every edge has an end in it, and no member
 * can be left out.
 *
 * <p>The ends of a {@link MaximalMatching} are such a cover, but some may have all their neighbours
 * in it too. A {@link MaximalIndependentSet} of those is dropped. The work is O((n + m) log n) with
 * high probability.
 *
 * <p>Direction, weights and repeated edges are ignored. A vertex with a loop is always a member.
 */
@FlashProgram
public final class VertexCover extends Vertex<VertexCover> {
  @Static("vertex-cover.unmatched")
  @Default("false")
  private boolean unmatched;

  @Static("vertex-cover.dropped")
  @Default("false")
  private boolean dropped;

  /** Returns the members for the seed 0. */
  public static VertexSet<VertexCover> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns the members.
   *
   * @param seed fixes the random choices
   */
  public static VertexSet<VertexCover> run(Graph graph, @Default("0") long seed) {
    var loopless = graph.vertices(VertexCover.class).filter(v -> !v.hasLoop());
    var mates = MaximalMatching.mates(graph.subgraph(loopless), seed);
    Graph matched = graph.withProperty("vertex-cover.unmatched", mates, v -> v.mate == null);
    var spare =
        matched
            .vertices(VertexCover.class)
            .filter(v -> !v.unmatched && !v.hasLoop())
            .filter(v -> v.both().where(w -> w.unmatched).isEmpty());
    var needless = MaximalIndependentSet.run(graph.subgraph(spare), seed);
    return matched
        .withProperty("vertex-cover.dropped", needless, v -> true)
        .vertices(VertexCover.class)
        .filter(v -> !v.unmatched && !v.dropped);
  }

  private boolean hasLoop() {
    return out().contains(this);
  }
}
