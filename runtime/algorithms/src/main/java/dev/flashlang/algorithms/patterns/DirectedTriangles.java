package dev.flashlang.algorithms.patterns;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.function.Function;

/**
 * Counts the triangles of a directed graph by the directions of their sides. A side is one-way or
 * mutual, which makes seven kinds: the closed triads of the triad census.
 *
 * <p>Each vertex splits its neighbours into those it only points to, those that only point to it,
 * and the mutual ones. Each kind is then an intersection of two such lists across a side. A side
 * costs the lesser degree of its ends, so the work is O(n + m<sup>1.5</sup>).
 *
 * <p>An undirected edge is mutual. Weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class DirectedTriangles extends Vertex<DirectedTriangles> {
  /**
   * How many triangles there are of each kind. Each triangle is of exactly one.
   *
   * @param transitive a → b → c and a → c (030T in the triad census)
   * @param cyclic a → b → c → a (030C)
   * @param commonSource a ↔ b, and c points to both (120D)
   * @param commonTarget a ↔ b, and both point to c (120U)
   * @param detour a ↔ b and a → c → b (120C)
   * @param twoMutual a ↔ b ↔ c and a → c (210)
   * @param allMutual a ↔ b ↔ c ↔ a (300)
   */
  public record Census(
      long transitive,
      long cyclic,
      long commonSource,
      long commonTarget,
      long detour,
      long twoMutual,
      long allMutual) {}

  @Runtime private Vertices<DirectedTriangles> targets;
  @Runtime private Vertices<DirectedTriangles> sources;
  @Runtime private Vertices<DirectedTriangles> oneWay;
  @Runtime private Vertices<DirectedTriangles> mutual;
  @Runtime private int degree;

  /** Returns the number of triangles of each kind. */
  public static Census run(Graph graph) {
    var all = graph.simple().vertices(DirectedTriangles.class);
    all.local(v -> v.targets = v.out().minus(v.in()))
        .local(v -> v.sources = v.in().minus(v.out()))
        .local(v -> v.oneWay = v.targets.union(v.sources))
        .local(v -> v.mutual = v.out().intersect(v.in()))
        .local(v -> v.degree = v.oneWay.size() + v.mutual.size());
    // A triangle whose sides are all alike is counted at its highest corner, twice if mutual.
    return new Census(
        all.sumLong(v -> v.across(v.oneWay, v.targets, w -> w.targets)),
        all.sumLong(v -> v.across(v.targets, v.lower(v.sources), w -> w.targets)),
        all.sumLong(v -> v.across(v.mutual, v.sources, w -> w.sources)),
        all.sumLong(v -> v.across(v.mutual, v.targets, w -> w.targets)),
        all.sumLong(v -> v.across(v.mutual, v.targets, w -> w.sources))
            + all.sumLong(v -> v.across(v.mutual, v.sources, w -> w.targets)),
        all.sumLong(v -> v.across(v.oneWay, v.mutual, w -> w.mutual)),
        all.sumLong(v -> v.across(v.mutual, v.lower(v.mutual), w -> w.mutual)) / 2);
  }

  /**
   * Counts the triangles whose second corner is a lower vertex in {@code sides}, and whose third is
   * both in {@code ownCorners} and in {@code theirCorners} of the second.
   */
  private long across(
      Vertices<DirectedTriangles> sides,
      Vertices<DirectedTriangles> ownCorners,
      Function<DirectedTriangles, Vertices<DirectedTriangles>> theirCorners) {
    long triangles = 0;
    for (DirectedTriangles other : lower(sides)) {
      triangles += ownCorners.intersect(theirCorners.apply(other)).size();
    }
    return triangles;
  }

  private Vertices<DirectedTriangles> lower(Vertices<DirectedTriangles> neighbours) {
    return neighbours.where(w -> w.degree < degree || (w.degree == degree && w.isBefore(this)));
  }
}
