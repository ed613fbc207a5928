package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Labels each vertex with the lowest vertex of its weakly connected component.
 *
 * <p>This is Afforest, by Sutton et al., in synchronous rounds. Components grow as trees in which a
 * parent is lower than its child. The first edge of each vertex and the second of a few are joined
 * first, which in most graphs yields one giant tree, and only the vertices outside it look at their
 * other edges. The work is then close to O(n), and O((n + m) log² n) at worst. The rounds are
 * polylogarithmic in n, whatever the diameter.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram("wcc")
public final class WeakComponents extends Vertex<WeakComponents> {
  private static final int SAMPLE_SIZE = 1024;
  private static final int LINK_SPACING = 7;

  /** The lowest vertex of the component. */
  @Runtime public WeakComponents component;

  /** A neighbour whose tree is to be joined with this one's, or the vertex itself. */
  @Runtime private WeakComponents link;

  @Runtime private boolean isDeep;
  @Runtime private int votes;

  /** Returns every vertex. */
  public static VertexSet<WeakComponents> run(Graph graph) {
    var all = graph.vertices(WeakComponents.class);
    if (all.isEmpty()) {
      return all;
    }
    var linked = all.local(v -> v.pickNeighbours()).filter(v -> v.link != v);
    flatten(all);
    join(linked);
    var giant =
        all.limit(SAMPLE_SIZE)
            .push(v -> v.root(), (v, root) -> root.votes = sum(1))
            .order(desc(root -> root.votes))
            .first();
    var open = all.filter(v -> v.root() != giant && !v.both().isEmpty());
    while (!open.isEmpty()) {
      open = open.local(v -> v.link = v.neighbourInOtherTree()).filter(v -> v.link != v);
      join(open);
    }
    return all.local(v -> v.component = v.root());
  }

  /** Returns the graph with the property {@code root}, true for the lowest of each component. */
  static Graph markRoots(Graph graph) {
    return graph.withProperty("root", run(graph), v -> v.component == v);
  }

  /** Hooks the higher root under the lower one until every link lies within a tree. */
  private static void join(VertexSet<WeakComponents> linked) {
    var apart = linked;
    while (!apart.isEmpty()) {
      apart = apart.filter(v -> v.root() != v.link.root());
      flatten(apart.push(v -> v.higherRoot(), (v, root) -> root.component = min(v.lowerRoot())));
    }
  }

  /** Jumps pointers until these vertices are children of their roots. */
  private static void flatten(VertexSet<WeakComponents> vertices) {
    var deep = vertices;
    while (!deep.isEmpty()) {
      deep = deep.local(v -> v.jump()).filter(v -> v.isDeep);
    }
  }

  /**
   * Makes the first neighbour the parent, if it is lower. Roots and a sample of the other vertices
   * also take a second neighbour as their {@code link}, which is enough to join the large trees.
   */
  private void pickNeighbours() {
    component = this;
    link = this;
    if (!out().isEmpty()) {
      var lowest = out().get(0);
      component = lowest.isBefore(this) ? lowest : this;
      if (component == this || id() % LINK_SPACING == 0) {
        link = out().get(Math.min(1, out().size() - 1));
      }
    }
  }

  private void jump() {
    var ancestor = component.component.component.component;
    var above = ancestor.component;
    isDeep = above != ancestor;
    component = above;
  }

  private WeakComponents neighbourInOtherTree() {
    var root = root();
    for (var neighbour : both()) {
      if (neighbour.root() != root) {
        return neighbour;
      }
    }
    return this;
  }

  private WeakComponents root() {
    var root = component;
    while (root.component != root) {
      root = root.component;
    }
    return root;
  }

  private WeakComponents lowerRoot() {
    return root().isBefore(link.root()) ? root() : link.root();
  }

  private WeakComponents higherRoot() {
    return root().isBefore(link.root()) ? link.root() : root();
  }
}
