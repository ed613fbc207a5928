package dev.flashlang.algorithms.covering;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;
import org.jspecify.annotations.Nullable;

/**
 * Finds an edge cover of at most 1.5 times the least size. Every vertex that has an edge is an end
 * of one in the cover, and no edge can be left out.
 *
 * <p>Each vertex that a {@link MaximalMatching} leaves free takes an edge to its lowest neighbour.
 * A matched edge is kept unless those edges cover both its ends. The work is O((n + m) log n) with
 * high probability.
 *
 * <p>Direction and weights are ignored. A loop is taken only by a vertex with no other edge. Of
 * repeated edges, the result holds the one with the lowest id.
 */
@FlashProgram
public final class EdgeCover extends Vertex<EdgeCover> {
  /** The id of the other end of the matched edge, or of this vertex if it is free. */
  @Static private long mate;

  /** The other end of the edge that this vertex would take. */
  @Runtime private @Nullable EdgeCover partner;

  /** Whether a free vertex has taken an edge to this one. */
  @Runtime private boolean covered;

  @Runtime private long edge;

  /** Returns the edges of the cover for the seed 0. */
  public static EdgeSet<Edge<EdgeCover>> run(Graph graph) {
    return run(graph, 0);
  }

  /**
   * Returns the edges of the cover.
   *
   * @param seed fixes the random priorities of the matching
   */
  public static EdgeSet<Edge<EdgeCover>> run(Graph graph, @Default("0") long seed) {
    var mates = MaximalMatching.mates(graph, seed);
    var all =
        graph
            .withProperty("mate", mates, v -> v.mate == null ? v.id() : v.mate.id())
            .vertices(EdgeCover.class);
    all.local(v -> v.partner = all.vertex(v.mate))
        .filter(v -> v.partner == v && !v.both().where(w -> w != v).isEmpty())
        .local(v -> v.partner = v.both().where(w -> w != v).min())
        .push(v -> v.partner)
        .local(v -> v.covered = true);
    // A vertex with no neighbour is its own partner, and takes a loop if it has one.
    return all.filter(v -> !v.covered && v.both().contains(v.partner))
        .pull(v -> v.bothE().where(e -> e.other() == v.partner), (v, e) -> v.edge = min(e.id()))
        .edges(v -> v.bothE().where(e -> e.id() == v.edge));
  }
}
