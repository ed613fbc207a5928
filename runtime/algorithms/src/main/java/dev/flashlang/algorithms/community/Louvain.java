package dev.flashlang.algorithms.community;

import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Tally;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Finds communities of high modularity by the Louvain method.
 *
 * <p>Each vertex starts alone, and moves to the neighbouring community that raises {@link
 * Modularity} most. Only a random half may move in one round, so that neighbours do not trade
 * places for ever. The communities are then contracted to vertices and the same is done to those,
 * until modularity stops rising. A level takes at most 32 rounds of O(n + m) work, and a round
 * visits only the vertices whose surroundings have changed.
 *
 * <p>Direction is ignored. Weights must be finite and not negative, repeated edges add up, and a
 * loop counts twice in its vertex's degree.
 */
@FlashProgram
public final class Louvain extends Vertex<Louvain> {
  private static final int MAX_ROUNDS = 32;
  private static final double LEAST_GAIN = 1e-9;

  /** The community, as the id of its lowest vertex. */
  @Runtime public long community;

  /**
   * The vertex that stands for this one's community, and stores the sum of its members' degrees. It
   * need not be a member.
   */
  @Runtime private Louvain home;

  @Runtime private Louvain choice;
  @Runtime private Louvain lowest;
  @Runtime private double degree;
  @Runtime private double volume;

  // The vertex of the contracted graph that this one became, and that vertex's community.
  @Static("louvain.merged")
  @Default("0")
  private long mergedInto;

  @Static("louvain.coarse")
  @Default("0")
  private long coarseCommunity;

  /** Returns every vertex, with its community at resolution 1 for the seed 0. */
  public static VertexSet<Louvain> run(Graph graph) {
    return run(graph, 1, 0);
  }

  /**
   * Returns every vertex, with its community.
   *
   * @param resolution more gives smaller communities, and less gives larger ones
   * @param seed fixes which vertices may move in each round
   */
  public static VertexSet<Louvain> run(
      Graph graph, @Default("1") double resolution, @Default("0") long seed) {
    if (!(resolution >= 0 && Double.isFinite(resolution))) {
      throw new IllegalArgumentException(
          "resolution must be finite and at least 0, but is " + resolution);
    }
    Graph level = graph.undirected();
    var all = level.vertices(Louvain.class).local(Louvain::startAlone);
    double total = ModularityWeights.checkedTotal(all.sumDouble(v -> v.degree));
    double before = modularity(all, total, resolution);
    var active = all.filter(v -> v.degree > 0);
    for (int round = 0; round < MAX_ROUNDS && !active.isEmpty(); round++) {
      active = move(active, total, resolution, seed * MAX_ROUNDS + round);
    }
    if (total == 0 || modularity(all, total, resolution) < before + LEAST_GAIN) {
      return all.local(v -> v.community = v.id());
    }
    all.local(v -> v.home.lowest = min(v)).local(v -> v.home = v.home.lowest);
    var coarse = run(level.contract(all, v -> v.home), resolution, seed + 1);
    var lifted =
        level
            .withProperty("louvain.merged", all, v -> v.home)
            .withProperty("louvain.coarse", coarse, v -> v.community)
            .vertices(Louvain.class);
    return lifted.local(v -> v.community = lifted.vertex(v.mergedInto).coarseCommunity);
  }

  /** Lets half of the active vertices move, and returns those that should look again. */
  private static VertexSet<Louvain> move(
      VertexSet<Louvain> active, double total, double resolution, long seed) {
    var movers =
        active
            .filter(v -> v.random(seed) < 0.5)
            .local(v -> v.choice = v.bestCommunity(total, resolution))
            .filter(v -> v.choice != v.home);
    movers.push(v -> v.home, (v, c) -> c.volume -= sum(v.degree));
    movers.push(v -> v.choice, (v, c) -> c.volume += sum(v.degree));
    var disturbed = movers.local(v -> v.home = v.choice).push(Vertex::out);
    return active.filter(v -> v.random(seed) >= 0.5).union(disturbed);
  }

  private static double modularity(VertexSet<Louvain> all, double total, double resolution) {
    return all.sumDouble(
        v -> v.weightInside() / total - resolution * Math.pow(v.volume / total, 2));
  }

  private void startAlone() {
    home = this;
    for (Edge<Louvain> e : outE()) {
      degree += ModularityWeights.checked(e.weight()) * (e.other() == this ? 2 : 1);
    }
    volume = degree;
  }

  private double weightInside() {
    double weight = 0;
    for (Edge<Louvain> e : outE().where(link -> link.other().home == home)) {
      weight += e.weight() * (e.other() == this ? 2 : 1);
    }
    return weight;
  }

  private Louvain bestCommunity(double total, double resolution) {
    var links = new Tally<Louvain>();
    for (Edge<Louvain> e : outE().where(link -> link.other() != this)) {
      links.add(e.other().home, e.weight());
    }
    double expected = resolution * (degree / total);
    Louvain best = home;
    double bestGain = links.total(home) - expected * (home.volume - degree);
    for (Louvain candidate : links.vertices()) {
      double gain = links.total(candidate) - expected * candidate.volume;
      if (gain > bestGain) {
        best = candidate;
        bestGain = gain;
      }
    }
    return best;
  }
}
