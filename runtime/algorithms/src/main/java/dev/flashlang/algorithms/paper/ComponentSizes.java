package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.algorithms.connectivity.WeakComponents;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Counts the vertices of each weakly connected component, with the paper's group operator.
 *
 * <p>The labels of {@link WeakComponents} become a property of the graph. Grouping by it makes one
 * new vertex for each component, which reports the id of its lowest member. That adds O(n log n)
 * work.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram
public final class ComponentSizes extends Vertex<ComponentSizes> {
  /** The number of vertices in the component. */
  @Runtime public long size;

  @Static private long component;

  /** Returns one vertex for each component, the largest first. */
  public static VertexSet<ComponentSizes> run(Graph graph) {
    return graph
        .withProperty("component", WeakComponents.run(graph), v -> v.component.id())
        .vertices(ComponentSizes.class)
        .group(v -> v.component, (group, v) -> group.size = sum(1L))
        .order(desc(group -> group.size));
  }
}
