package dev.flashlang.algorithms.community;

import static dev.flashlang.Aggregates.mode;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Finds communities by label propagation, as LDBC Graphalytics defines it.
 *
 * <p>Each vertex starts with its id as its label. In each iteration, all vertices at once take the
 * commonest label among their neighbours, the least on a tie. Labels can alternate for ever, so the
 * number of iterations is bounded. One costs at most O(n + m log n), and visits only the vertices
 * next to a label that changed.
 *
 * <p>Edges count in both directions, so a mutual neighbour in a directed graph counts twice.
 * Weights, loops and repeated edges are ignored.
 */
@FlashProgram("cdlp")
public final class LabelPropagation extends Vertex<LabelPropagation> {
  /** The label: the id of the vertex where it started. */
  @Runtime public long community;

  @Runtime private LabelPropagation origin;
  @Runtime private LabelPropagation commonest;

  /** Returns every vertex, with its label after ten iterations. */
  public static VertexSet<LabelPropagation> run(Graph graph) {
    return run(graph, 10);
  }

  /**
   * Returns every vertex, with its label.
   *
   * @param iterations how often the labels are passed on
   */
  public static VertexSet<LabelPropagation> run(Graph graph, @Default("10") int iterations) {
    if (iterations < 0) {
      throw new IllegalArgumentException("iterations must be at least 0, but is " + iterations);
    }
    var all = graph.simple().vertices(LabelPropagation.class);
    var active = all.local(v -> v.origin = v).filter(v -> !v.both().isEmpty());
    for (int i = 0; i < iterations && !active.isEmpty(); i++) {
      active =
          active
              .pull(Vertex::both, (v, w) -> v.commonest = mode(w.origin))
              .filter(v -> v.commonest != v.origin)
              .local(v -> v.origin = v.commonest)
              .push(Vertex::both);
    }
    return all.local(v -> v.community = v.origin.id());
  }
}
