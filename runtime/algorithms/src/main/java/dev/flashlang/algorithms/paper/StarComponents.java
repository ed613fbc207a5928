package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Labels weakly connected components by hooking stars and jumping pointers, in O(log n) rounds.
 *
 * <p>This is the paper's CC-opt, after Awerbuch and Shiloach. Components grow as trees of parent
 * pointers, and a star is a tree of height one. Each round hooks stars under lower neighbours,
 * hooks the remaining stars under any neighbour, and halves the height of every tree. It takes O((n
 * + m) log n) work.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram("cc-opt")
public final class StarComponents extends Vertex<StarComponents> {
  /** The lowest vertex of the component. */
  @Runtime public StarComponents component;

  @Runtime private StarComponents parent;
  @Runtime private boolean inStar;

  /** Returns every vertex. */
  public static VertexSet<StarComponents> run(Graph graph) {
    var all = graph.vertices(StarComponents.class);
    plantForest(all);
    do {
      hook(detectStars(all), true);
      hook(detectStars(all), false);
    } while (jumpPointers(all));
    return all.pull(v -> v.parent, (v, root) -> root.component = min(v))
        .local(v -> v.component = v.parent.component);
  }

  /** Leaves no vertex with a neighbour alone in its tree, so hooking a star never makes a star. */
  private static void plantForest(VertexSet<StarComponents> all) {
    var parents =
        all.local(v -> v.parent = v)
            .pull(v -> v.both().limit(1).where(w -> w.isBefore(v)), (v, w) -> v.parent = min(w))
            .filter(v -> v.parent != v)
            .push(v -> v.parent);
    all.minus(parents)
        .filter(v -> v.parent == v)
        .pull(v -> v.both().where(w -> w != v), (v, w) -> v.parent = min(w));
  }

  private static VertexSet<StarComponents> detectStars(VertexSet<StarComponents> all) {
    all.local(v -> v.inStar = v.parent == v.parent.parent)
        .filter(v -> !v.inStar)
        .push(v -> v.parent.parent)
        .local(v -> v.inStar = false);
    return all.filter(v -> v.inStar && v.parent.inStar);
  }

  private static void hook(VertexSet<StarComponents> stars, boolean onlyLower) {
    stars.pull(
        v -> v.both().where(w -> onlyLower ? w.parent.isBefore(v.parent) : w.parent != v.parent),
        (v, w) -> v.parent.parent = min(w.parent));
  }

  private static boolean jumpPointers(VertexSet<StarComponents> all) {
    return !all.filter(v -> v.parent != v.parent.parent)
        .local(v -> v.parent = v.parent.parent)
        .isEmpty();
  }
}
