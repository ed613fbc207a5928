package dev.flashlang.algorithms.patterns;

import dev.flashlang.Graph;
import dev.flashlang.Tally;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;

/**
 * Counts the cycles of four vertices, which in a bipartite graph are its butterflies. Each counts
 * once, with or without chords.
 *
 * <p>Vertices are ranked by degree, and a cycle is counted at its highest corner. That corner walks
 * every path of two edges through lower vertices, and any two paths with the same end close a
 * cycle. An edge costs the lesser degree of its ends, so the work is O(n + m<sup>1.5</sup>).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class Butterflies extends Vertex<Butterflies> {
  @Runtime private int degree;

  /** Returns the number of cycles of four vertices. */
  public static long run(Graph graph) {
    var all = graph.undirected().simple().vertices(Butterflies.class);
    return all.local(v -> v.degree = v.out().size()).sumLong(Butterflies::cyclesBelow);
  }

  private long cyclesBelow() {
    var paths = new Tally<Butterflies>();
    long cycles = 0;
    for (Butterflies middle : out().where(v -> v.ranksBelow(this))) {
      for (Butterflies opposite : middle.out().where(v -> v.ranksBelow(this))) {
        cycles += paths.add(opposite);
      }
    }
    return cycles;
  }

  private boolean ranksBelow(Butterflies other) {
    return degree == other.degree ? isBefore(other) : degree < other.degree;
  }
}
