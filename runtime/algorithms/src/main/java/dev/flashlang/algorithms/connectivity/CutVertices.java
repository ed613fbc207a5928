package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Finds the vertices whose removal would split a component, also called articulation points.
 *
 * <p>A cut vertex has edges in two biconnected components, so the method and the cost are those of
 * {@link BiconnectedComponents}.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram
public final class CutVertices extends Vertex<CutVertices> {
  @Static private int depth;
  @Static private long block;
  @Runtime private long lowestBlock;
  @Runtime private long highestBlock;

  /** Returns the cut vertices. */
  public static VertexSet<CutVertices> run(Graph graph) {
    return BlockLabelling.label(graph)
        .vertices(CutVertices.class)
        .pull(
            v -> v.both().where(w -> w != v),
            (v, w) -> {
              long block = v.depth > w.depth ? v.block : w.block;
              v.lowestBlock = min(block);
              v.highestBlock = max(block);
            })
        .filter(v -> v.lowestBlock != v.highestBlock);
  }
}
