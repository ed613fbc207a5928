package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks, or biconnected components, for the programs that report on them.
 *
 * <p>This is the method of Tarjan and Vishkin on a breadth-first forest. A vertex stands for the
 * edge to its parent. Two of them share a block if an edge outside the forest joins them, or if
 * they are parent and child and an edge leads from the child's subtree out of the parent's. The
 * blocks are the components of that relation.
 */
@FlashProgram("blocks")
final class BlockLabelling extends Vertex<BlockLabelling> {
  @Static private boolean root;
  @Runtime private int depth = -1;
  @Runtime private @Nullable BlockLabelling parent;
  @Runtime private int descendants;
  @Runtime private int preorder;

  /** The least and the greatest preorder among the neighbours of the subtree. */
  @Runtime private int low;

  @Runtime private int high;
  @Runtime private BlockLabelling block;

  /**
   * Returns the graph with the properties {@code depth} and {@code block}. An edge that is no loop
   * belongs to the block of its deeper end, or of either if they are equally deep.
   */
  static Graph label(Graph graph) {
    var all = WeakComponents.markRoots(graph.undirected()).vertices(BlockLabelling.class);
    measureSubtrees(growForest(all));
    connect(all);
    return graph
        .withProperty("depth", all, v -> v.depth)
        .withProperty("block", all, v -> v.block.id());
  }

  private static List<VertexSet<BlockLabelling>> growForest(VertexSet<BlockLabelling> all) {
    var levels = new ArrayList<VertexSet<BlockLabelling>>();
    var frontier = all.filter(v -> v.root).local(v -> v.depth = 0);
    while (!frontier.isEmpty()) {
      levels.add(frontier);
      int depth = levels.size();
      frontier =
          frontier
              .push(u -> u.out().where(v -> v.depth < 0), (u, v) -> v.parent = first(u))
              .local(v -> v.depth = depth);
    }
    return levels;
  }

  private static void measureSubtrees(List<VertexSet<BlockLabelling>> levels) {
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      levels
          .get(depth)
          .push(v -> v.parent, (v, parent) -> parent.descendants = sum(v.descendants + 1));
    }
    for (var level : levels) {
      level.local(v -> v.numberChildren());
    }
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      levels
          .get(depth)
          .pull(
              Vertex::out,
              (v, w) -> {
                v.low = min(w.parent == v ? w.low : w.preorder);
                v.high = max(w.parent == v ? w.high : w.preorder);
              });
    }
  }

  /** Hooks each tree under its lowest related tree and jumps pointers, until none is left. */
  private static void connect(VertexSet<BlockLabelling> all) {
    var hooked = all.local(v -> v.block = v);
    while (!hooked.isEmpty()) {
      hooked =
          all.push(
              v -> v.out().where(w -> w.block.isBefore(v.block) && v.sharesBlockWith(w)),
              (v, w) -> v.block.block = min(w.block));
      var deep = all;
      while (!deep.isEmpty()) {
        deep = deep.filter(v -> v.block.block != v.block).local(v -> v.block = v.block.block);
      }
    }
  }

  private void numberChildren() {
    int next = preorder + 1;
    for (var child : out().distinct()) {
      if (child.parent == this) {
        child.preorder = first(next);
        next += child.descendants + 1;
      }
    }
  }

  private boolean sharesBlockWith(BlockLabelling neighbour) {
    if (neighbour == parent) {
      return leavesSubtreeOf(neighbour);
    }
    return neighbour.parent != this || neighbour.leavesSubtreeOf(this);
  }

  private boolean leavesSubtreeOf(BlockLabelling ancestor) {
    return low < ancestor.preorder || high > ancestor.preorder + ancestor.descendants;
  }
}
