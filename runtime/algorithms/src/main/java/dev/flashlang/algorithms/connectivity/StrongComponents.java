package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import org.jspecify.annotations.Nullable;

/**
 * Labels each vertex with the lowest vertex of its strongly connected component.
 *
 * <p>This follows the Multistep method of Slota et al. Sources and sinks are trimmed until none is
 * left, and a forward and a backward search from the busiest vertex take what is usually the giant
 * component. In the rest, the least priority spreads forward as a colour, and the owner of each
 * colour collects its component backwards. Priorities are scrambled ids and each colour goes on as
 * a separate problem, so the expected work is O((n + m) log² n), on long chains of components too.
 * On threads the least colours spread first, so that few vertices take more than one.
 *
 * <p>An undirected edge leads both ways, so an undirected graph gets the method of {@link
 * WeakComponents}. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("scc")
public final class StrongComponents extends Vertex<StrongComponents> {
  /** The lowest vertex of the component. */
  @Runtime public StrongComponents component;

  /** A vertex that stands for this one's component, or {@code null} until that is known. */
  @Runtime private @Nullable StrongComponents leader;

  /** While trimming, the edges that keep this vertex from being a source, or a sink. */
  @Runtime private int edgesLeft;

  @Runtime private boolean reached;

  /**
   * The priority of a vertex that reaches this one. No vertex with a leader keeps a colour that is
   * still in use.
   */
  @Runtime private long colour;

  /** The colour in the previous round. All vertices of a component have the same one. */
  @Runtime private long part;

  /** Returns every vertex. */
  public static VertexSet<StrongComponents> run(Graph graph) {
    var all = graph.vertices(StrongComponents.class);
    if (!graph.isDirected()) {
      return all.local(v -> v.component = v)
          .spread(Vertex::both, (u, v) -> v.component = lower(u.component));
    }
    all.local(v -> v.colour = v.priority());
    var rest = trimSinks(trimSources(all));
    collectFromPivot(rest.order(desc(v -> (long) v.in().size() * v.out().size())).limit(1));
    rest = rest.filter(v -> v.leader == null);
    while (!rest.isEmpty()) {
      collectByColour(rest);
      rest =
          rest.filter(v -> v.leader == null)
              .local(v -> v.part = v.colour)
              .local(v -> v.colour = v.priority());
    }
    return all.pull(v -> v.leader, (v, leader) -> leader.component = min(v))
        .local(v -> v.component = v.leader.component);
  }

  private static VertexSet<StrongComponents> trimSources(VertexSet<StrongComponents> all) {
    var sources = all.local(v -> v.edgesLeft = v.in().size()).filter(v -> v.edgesLeft == 0);
    while (!sources.isEmpty()) {
      sources =
          sources
              .local(v -> v.leader = v)
              .push(Vertex::out, (u, v) -> v.edgesLeft -= sum(1))
              .filter(v -> v.edgesLeft == 0);
    }
    return all.filter(v -> v.leader == null);
  }

  /**
   * Repeatedly removes vertices without outgoing edges, and returns the others. It starts from the
   * full out-degrees, since no edge leads from {@code rest} to a source that was trimmed.
   */
  private static VertexSet<StrongComponents> trimSinks(VertexSet<StrongComponents> rest) {
    var sinks = rest.local(v -> v.edgesLeft = v.out().size()).filter(v -> v.edgesLeft == 0);
    while (!sinks.isEmpty()) {
      sinks =
          sinks
              .local(v -> v.leader = v)
              .push(u -> u.in().where(v -> v.leader == null), (u, v) -> v.edgesLeft -= sum(1))
              .filter(v -> v.edgesLeft == 0);
    }
    return rest.filter(v -> v.leader == null);
  }

  /** Uses searches: unlike a spread, a search can skip most edges of a dense component. */
  private static void collectFromPivot(VertexSet<StrongComponents> pivot) {
    if (pivot.isEmpty()) {
      return;
    }
    var forward = pivot;
    while (!forward.isEmpty()) {
      forward = forward.local(v -> v.reached = true).push(u -> u.out().where(v -> !v.reached));
    }
    StrongComponents leader = pivot.first();
    var backward = pivot;
    while (!backward.isEmpty()) {
      backward =
          backward
              .local(v -> v.leader = leader)
              .push(u -> u.in().where(v -> v.reached && v.leader == null));
    }
  }

  private static void collectByColour(VertexSet<StrongComponents> rest) {
    rest.spread(
        u -> u.out().where(v -> v.leader == null && v.part == u.part),
        (u, v) -> v.colour = lower(u.colour));
    rest.filter(v -> v.colour == v.priority())
        .local(v -> v.leader = v)
        .spread(u -> u.in().where(v -> v.colour == u.colour), (u, v) -> v.leader = lower(u.leader));
  }

  /** Scrambles the id. Each step can be undone, so no two vertices share a priority. */
  private long priority() {
    long bits = id() * 0x9E3779B97F4A7C15L;
    return (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
  }
}
