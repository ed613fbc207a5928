package dev.flashlang.algorithms.connectivity;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Static;

/**
 * Finds the edges whose removal would split a component.
 *
 * <p>This is Tarjan's method on a breadth-first forest: an edge of the forest is a bridge if no
 * other edge leaves the subtree below it. It takes O(n + m) work besides that of {@link
 * WeakComponents}, and a few rounds for each level of the forest.
 *
 * <p>Direction and weights are ignored. A loop is no bridge. Nor is a repeated edge or one of two
 * opposite edges; {@code graph.undirected().simple()} merges those first.
 */
@FlashProgram
public final class Bridges extends Vertex<Bridges> {
  @Static private int depth;
  @Static private boolean belowBridge;

  /** Returns the bridges. A directed one keeps its source and target. */
  public static EdgeSet<Edge<Bridges>> run(Graph graph) {
    return BlockLabelling.markBridges(graph)
        .vertices(Bridges.class)
        .filter(v -> v.belowBridge)
        .edges(v -> v.bothE().where(e -> e.other().depth < v.depth));
  }
}
