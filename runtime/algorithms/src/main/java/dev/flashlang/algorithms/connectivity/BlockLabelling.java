package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.raise;
import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
  /** The lowest vertex of the component. */
  @Runtime private BlockLabelling root;

  @Runtime private int depth = -1;
  @Runtime private @Nullable BlockLabelling parent;
  @Runtime private int descendants;
  @Runtime private int preorder;

  /** The least and the greatest preorder in the subtree, or one edge outside the forest away. */
  @Runtime private int low;

  @Runtime private int high;

  /** The lowest of the vertices that stand for the edges of this one's block. */
  @Runtime private BlockLabelling block;

  /**
   * Returns the graph with the properties {@code depth} and {@code block}. An edge that is no loop
   * belongs to the block of its deeper end, or of either if they are equally deep.
   */
  static Graph label(Graph graph) {
    var all = measureForest(graph);
    all.local(v -> v.block = v)
        .spread(
            v -> v.out().where(w -> v.block.isBefore(w.block) && v.sharesBlockWith(w)),
            (v, w) -> w.block = lower(v.block));
    return graph
        .withProperty("depth", all, v -> v.depth)
        .withProperty("block", all, v -> v.block.id());
  }

  /**
   * Returns the graph with the properties {@code depth} and {@code belowBridge}, which says whether
   * the edge to the parent is a bridge. That is then the vertex's only edge to a lesser depth.
   */
  static Graph markBridges(Graph graph) {
    var all = measureForest(graph);
    return graph
        .withProperty("depth", all, v -> v.depth)
        .withProperty("belowBridge", all, v -> v.isBelowBridge());
  }

  private static VertexSet<BlockLabelling> measureForest(Graph graph) {
    var all = graph.undirected().vertices(BlockLabelling.class);
    all.local(v -> v.root = v).spread(Vertex::out, (u, v) -> v.root = lower(u.root));
    var levels = growForest(all.filter(v -> v.root == v));
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      levels
          .get(depth)
          .push(v -> v.parent, (v, parent) -> parent.descendants = sum(v.descendants + 1));
    }
    all.filter(v -> v.descendants > 0).local(BlockLabelling::placeChildren);
    for (int depth = 1; depth < levels.size(); depth++) {
      levels.get(depth).local(v -> v.preorder += Objects.requireNonNull(v.parent).preorder);
    }
    all.local(v -> v.low = v.preorder).local(v -> v.high = v.preorder);
    for (int depth = levels.size() - 1; depth > 0; depth--) {
      levels
          .get(depth)
          .pull(
              v -> v.out().where(w -> w != v.parent),
              (v, w) -> {
                v.low = lower(w.parent == v ? w.low : w.preorder);
                v.high = raise(w.parent == v ? w.high : w.preorder);
              });
    }
    return all;
  }

  /** Searches from the roots, and returns the vertices of each depth. */
  private static List<VertexSet<BlockLabelling>> growForest(VertexSet<BlockLabelling> roots) {
    var levels = new ArrayList<VertexSet<BlockLabelling>>();
    var frontier = roots.local(v -> v.depth = 0);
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

  /** Gives each child its preorder relative to that of this vertex. */
  private void placeChildren() {
    int next = 1;
    for (var child : out().where(w -> w.parent == this).distinct()) {
      child.preorder = first(next);
      next += child.descendants + 1;
    }
  }

  private boolean isBelowBridge() {
    return !leavesSubtreeOf(this) && out().where(w -> w == parent).size() == 1;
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
