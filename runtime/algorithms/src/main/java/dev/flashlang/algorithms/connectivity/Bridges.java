package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Finds the edges whose removal would split a component.
 *
 * <p>A bridge is alone in its biconnected component, so the method and the cost are those of {@link
 * BiconnectedComponents}.
 *
 * <p>Direction and weights are ignored. A loop is no bridge. Nor is a repeated edge or one of two
 * opposite edges; {@code graph.undirected().simple()} merges those first.
 */
@FlashProgram
public final class Bridges extends Vertex<Bridges> {
  @Static private int depth;
  @Static private long block;

  /** This vertex's edges in the block of the edge to its parent. On a cycle it has two or more. */
  @Runtime private int degreeInBlock;

  /** Returns the bridges. A directed one keeps its source and target. */
  public static EdgeSet<Edge<Bridges>> run(Graph graph) {
    return BlockLabelling.label(graph)
        .vertices(Bridges.class)
        .pull(
            v -> v.both().where(w -> w != v && (w.depth < v.depth || w.block == v.block)),
            (v, w) -> v.degreeInBlock = sum(1))
        .filter(v -> v.degreeInBlock == 1)
        .edges(v -> v.bothE().where(e -> e.other().depth < v.depth));
  }
}
