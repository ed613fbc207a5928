package dev.flashlang.algorithms.connectivity;

import static dev.flashlang.Aggregates.first;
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
 *
 * <p>An undirected edge leads both ways. Weights, loops and repeated edges change nothing.
 */
@FlashProgram("scc")
public final class StrongComponents extends Vertex<StrongComponents> {
  /** The lowest vertex of the component. */
  @Runtime public StrongComponents component;

  /** A vertex that stands for this one's component, or {@code null} until that is known. */
  @Runtime private @Nullable StrongComponents leader;

  /** While trimming, the edges that keep this vertex from being a source, or a sink. */
  @Runtime private int edgesLeft;

  @Runtime private int edgesLost;
  @Runtime private boolean reached;
  @Runtime private long colour;

  /** The colour in the previous round. All vertices of a component have the same one. */
  @Runtime private long part;

  /** Returns every vertex. */
  public static VertexSet<StrongComponents> run(Graph graph) {
    var all = graph.vertices(StrongComponents.class);
    var rest = trimSinks(trimSources(all));
    collectFromPivot(rest.order(desc(v -> (long) v.in().size() * v.out().size())).limit(1));
    rest = rest.filter(v -> v.leader == null);
    while (!rest.isEmpty()) {
      collectByColour(rest);
      rest = rest.filter(v -> v.leader == null).local(v -> v.part = v.colour);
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
              .push(Vertex::out, (u, v) -> v.edgesLost = sum(1))
              .local(v -> v.edgesLeft -= v.edgesLost)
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
              .push(u -> u.in().where(v -> v.leader == null), (u, v) -> v.edgesLost = sum(1))
              .local(v -> v.edgesLeft -= v.edgesLost)
              .filter(v -> v.edgesLeft == 0);
    }
    return rest.filter(v -> v.leader == null);
  }

  private static void collectFromPivot(VertexSet<StrongComponents> pivot) {
    var forward = pivot;
    while (!forward.isEmpty()) {
      forward = forward.local(v -> v.reached = true).push(u -> u.out().where(v -> !v.reached));
    }
    var backward = pivot.local(v -> v.leader = v);
    while (!backward.isEmpty()) {
      backward =
          backward.push(
              u -> u.in().where(v -> v.reached && v.leader == null),
              (u, v) -> v.leader = first(u.leader));
    }
  }

  private static void collectByColour(VertexSet<StrongComponents> rest) {
    var forward = rest.local(v -> v.colour = v.priority());
    while (!forward.isEmpty()) {
      forward =
          forward.push(
              u -> u.out().where(v -> v.leader == null && v.part == u.part && u.colour < v.colour),
              (u, v) -> v.colour = min(u.colour));
    }
    var backward = rest.filter(v -> v.colour == v.priority()).local(v -> v.leader = v);
    while (!backward.isEmpty()) {
      backward =
          backward.push(
              u -> u.in().where(v -> v.leader == null && v.colour == u.colour),
              (u, v) -> v.leader = first(u.leader));
    }
  }

  /** Scrambles the id. Each step can be undone, so no two vertices share a priority. */
  private long priority() {
    long bits = id() * 0x9E3779B97F4A7C15L;
    return (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
  }
}
