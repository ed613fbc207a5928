package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.min;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Labels weakly connected components by pulling labels while many change, and pushing them after.
 *
 * <p>This is the paper's CC-pull, which makes by hand the choice that the engine makes for every
 * push. It takes one round for each hop of the diameter d, and O(dm) work.
 *
 * <p>Direction, weights, loops and repeated edges change nothing.
 */
@FlashProgram("cc-pull")
public final class PullComponents extends Vertex<PullComponents> {
  /** The lowest vertex of the component. */
  @Runtime public PullComponents component;

  @Runtime private @Nullable PullComponents offer;

  /** Returns every vertex. */
  public static VertexSet<PullComponents> run(Graph graph) {
    var all = graph.vertices(PullComponents.class);
    var active = all.local(v -> v.component = v);
    while (!active.isEmpty()) {
      if (active.size() > all.size() / 2) {
        active =
            all.pull(Vertex::both, (v, u) -> v.offer = min(u.component))
                .filter(v -> v.offer != null && v.offer.isBefore(v.component))
                .local(v -> v.component = v.offer);
      } else {
        active =
            active.push(
                u -> u.both().where(v -> u.component.isBefore(v.component)),
                (u, v) -> v.component = min(u.component));
      }
    }
    return all;
  }
}
