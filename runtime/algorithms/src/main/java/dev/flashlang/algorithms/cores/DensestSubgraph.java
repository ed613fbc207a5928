package dev.flashlang.algorithms.cores;

import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;

/**
 * Finds a subgraph that is at least half as dense as the densest. Density is the number of edges
 * for each vertex.
 *
 * <p>The result is the densest k-core, the smallest on a tie. No subgraph is denser than the
 * greatest {@linkplain CoreNumbers core number}, and the innermost core reaches half of that. The
 * work is O(n + m).
 *
 * <p>Direction, weights, loops and repeated edges are ignored.
 */
@FlashProgram
public final class DensestSubgraph extends Vertex<DensestSubgraph> {
  /** The number of neighbours inside the subgraph. The density is half of its mean. */
  @Runtime public int degree;

  @Static private int core;

  // The size of a shell: the vertices of one core number, with the edges that lead no further out.
  @Runtime private long shellVertices;
  @Runtime private long shellEdges;

  /** Returns the vertices of the subgraph, which are none if the graph has no edge. */
  public static VertexSet<DensestSubgraph> run(Graph graph) {
    Graph simple = graph.undirected().simple();
    var all =
        simple
            .withProperty("core", CoreNumbers.run(simple), v -> v.core)
            .vertices(DensestSubgraph.class);
    var shells =
        all.group(
            v -> v.core,
            (shell, v) -> {
              shell.shellVertices = sum(1);
              shell.shellEdges = sum(v.out().where(w -> v.liesOutside(w)).size());
            });
    int k = densestCore(shells);
    return all.filter(v -> v.core >= k)
        .local(v -> v.degree = v.out().where(w -> w.core >= k).size());
  }

  private static int densestCore(VertexSet<DensestSubgraph> shells) {
    int best = 1;
    double bestDensity = 0;
    long vertices = 0;
    long edges = 0;
    for (DensestSubgraph shell : shells.order(desc(v -> v.core))) {
      vertices += shell.shellVertices;
      edges += shell.shellEdges;
      double density = (double) edges / vertices;
      if (density > bestDensity) {
        bestDensity = density;
        best = shell.core;
      }
    }
    return best;
  }

  /** Holds for exactly one end of each edge, so that the edge counts once, in its outer shell. */
  private boolean liesOutside(DensestSubgraph other) {
    return core < other.core || (core == other.core && isBefore(other));
  }
}
