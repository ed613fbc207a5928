package dev.flashlang.algorithms.paper;

import static dev.flashlang.Aggregates.reduce;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Harmless;
import dev.flashlang.annotations.Runtime;

/**
 * Runs a gather-apply-scatter model, the paper's proof that the language covers PowerGraph's.
 *
 * <p>Gather is a pull, apply a local and scatter a push. All vertices are active at first, and
 * later those to which a changed vertex scattered. A round takes work in proportion to the edges of
 * the active vertices. The model is code, so this program is not run from the command line.
 *
 * <p>The state of an edge starts as its weight. Each loop and repeated edge has its own. An
 * undirected edge has one for both ways, and if both ends scatter in one round the lower end wins.
 */
@FlashProgram
public final class GatherApplyScatter extends Vertex<GatherApplyScatter> {
  /** The value of the vertex. */
  @Runtime public double value;

  @Runtime private double gathered;
  @Runtime private double next;

  /** The user's functions. They are called from many threads, and must change no shared object. */
  @Harmless
  public interface Model {
    /** Returns the first value of a vertex. */
    double initial(long id);

    /** Returns what one incoming edge contributes, given its state and the values of its ends. */
    double gather(double source, double edge, double target);

    /** Combines two contributions. It must be associative. */
    double combine(double left, double right);

    /** Returns what a vertex without incoming edges gathers. */
    double nothing();

    /** Returns the new value of a vertex. */
    double apply(double value, double gathered);

    /** Returns the new state of an edge whose source has changed. */
    double scatter(double source, double edge, double target);

    /** Returns whether a new value differs enough from the old one to be kept and scattered. */
    default boolean hasChanged(double before, double after) {
      return Double.compare(before, after) != 0;
    }
  }

  static final class Link extends Edge<GatherApplyScatter> {
    @Runtime double state;
  }

  /** Runs the model until no value changes or for {@code maxRounds}, and returns every vertex. */
  public static VertexSet<GatherApplyScatter> compute(Graph graph, Model model, int maxRounds) {
    var all =
        graph
            .vertices(GatherApplyScatter.class)
            .local(v -> v.value = model.initial(v.id()))
            .pull(v -> v.outE(Link.class), (v, e) -> e.state = e.weight());
    var active = all;
    for (int round = 0; round < maxRounds && !active.isEmpty(); round++) {
      active =
          active
              .local(v -> v.gathered = model.nothing())
              .pull(
                  v -> v.inE(Link.class),
                  (v, e) ->
                      v.gathered =
                          reduce(model.gather(e.src().value, e.state, v.value), model::combine))
              .local(v -> v.next = model.apply(v.value, v.gathered))
              .filter(v -> model.hasChanged(v.value, v.next))
              .local(v -> v.value = v.next)
              .push(
                  v -> v.outE(Link.class),
                  (v, e) -> e.state = model.scatter(v.value, e.state, e.dst().value));
    }
    return all;
  }
}
