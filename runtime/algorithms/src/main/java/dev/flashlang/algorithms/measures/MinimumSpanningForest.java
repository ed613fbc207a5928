package dev.flashlang.algorithms.measures;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.min;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a minimum spanning forest: for each component, the lightest tree that joins its vertices.
 *
 * <p>This is Borůvka's method. In each round every tree takes the lightest edge that leaves it and
 * hooks on to the tree at the far end, and pointer jumping finds the new roots. A vertex searches
 * its edges again only when the lightest has come to lie inside its tree. The trees that can still
 * grow at least halve, so the work is O((n + m) log n).
 *
 * <p>Direction is ignored, and weights may be negative. Among edges of equal weight, repeated ones
 * too, the lowest id wins. A loop is never taken.
 */
@FlashProgram("msf")
public final class MinimumSpanningForest extends Vertex<MinimumSpanningForest> {
  /** An edge that may be in the forest. */
  public static final class Link extends Edge<MinimumSpanningForest> {
    @Runtime private boolean taken;
  }

  @Runtime private MinimumSpanningForest root;

  // The lightest edge from this vertex to another tree, and its far end.
  @Runtime private double exitWeight;
  @Runtime private long exit;
  @Runtime private @Nullable MinimumSpanningForest beyond;

  // At a root: the lightest edge that leaves its tree.
  @Runtime private double bestWeight;
  @Runtime private long bestExit;

  /** Returns the edges of the forest. */
  public static EdgeSet<Link> run(Graph graph) {
    var all = graph.vertices(MinimumSpanningForest.class);
    var border = all.local(v -> v.root = v);
    while (!border.isEmpty()) {
      border = border.local(MinimumSpanningForest::findExit).filter(v -> v.beyond != null);
      var hooked =
          border
              .local(v -> v.root.bestWeight = min(v.exitWeight))
              .filter(v -> v.exitWeight == v.root.bestWeight)
              .local(v -> v.root.bestExit = min(v.exit))
              .filter(v -> v.exit == v.root.bestExit)
              .pull(
                  v -> v.bothE(Link.class).where(e -> e.other() == v.beyond && e.id() == v.exit),
                  (v, e) -> e.taken = true)
              .push(
                  v -> v.root,
                  (v, root) -> root.root = first(Objects.requireNonNull(v.beyond).root));
      // Two trees that took the same edge point at each other, and the lower stays a root.
      hooked.filter(v -> v.root.root == v && v.isBefore(v.root)).local(v -> v.root = v);
      jump(hooked);
      all.local(v -> v.root = v.root.root);
    }
    return all.edges(v -> v.outE(Link.class).where(e -> e.taken));
  }

  private static void jump(VertexSet<MinimumSpanningForest> hooked) {
    var deep = hooked;
    while (!deep.isEmpty()) {
      deep = deep.filter(v -> v.root != v.root.root).local(v -> v.root = v.root.root);
    }
  }

  private void findExit() {
    // Trees only grow, so an exit that still leaves the tree is still the lightest.
    if (beyond != null && beyond.root != root) {
      return;
    }
    beyond = null;
    for (Edge<MinimumSpanningForest> e : bothE()) {
      double weight = e.weight();
      boolean isLighter =
          beyond == null || weight < exitWeight || (weight == exitWeight && e.id() < exit);
      if (isLighter && e.other().root != root) {
        exitWeight = weight;
        exit = e.id();
        beyond = e.other();
      }
    }
  }
}
