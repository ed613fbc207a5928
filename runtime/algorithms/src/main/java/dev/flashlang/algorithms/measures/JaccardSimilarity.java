package dev.flashlang.algorithms.measures;

import dev.flashlang.Graph;
import dev.flashlang.Tally;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds for each vertex the k others whose neighbours are most like its own. Jaccard similarity is
 * the number of neighbours that two vertices share, divided by the number that either has.
 *
 * <p>Each vertex tallies the vertices that share a neighbour with it and keeps the best, the lowest
 * on a tie. A neighbour of d vertices costs O(d<sup>2</sup>) in all, so on a graph with large hubs,
 * which say little about likeness, leave those out with {@code maxDegree}.
 *
 * <p>In a directed graph the neighbours are the targets of a vertex's edges. Weights, loops and
 * repeated edges are ignored.
 */
@FlashProgram("jaccard")
public final class JaccardSimilarity extends Vertex<JaccardSimilarity> {
  /** The most similar vertices, by id: fewer than k if fewer share a neighbour with this one. */
  @Runtime public Vertices<JaccardSimilarity> similar;

  /** The similarity to each of those, in the same order. */
  @Runtime public List<Double> similarity = List.of();

  @Runtime private Vertices<JaccardSimilarity> neighbours;
  @Runtime private int degree;

  /** Returns every vertex, with the ten most similar. */
  public static VertexSet<JaccardSimilarity> run(Graph graph) {
    return run(graph, 10);
  }

  /** Returns every vertex, with the k most similar. Every neighbour counts. */
  public static VertexSet<JaccardSimilarity> run(Graph graph, int k) {
    return run(graph, k, 0);
  }

  /**
   * Returns every vertex, with the k most similar.
   *
   * @param k how many to keep for each vertex, at least 1
   * @param maxDegree a neighbour of more vertices than this counts for none of them; 0 for no limit
   */
  public static VertexSet<JaccardSimilarity> run(
      Graph graph, @Default("10") int k, @Default("0") int maxDegree) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, but is " + k);
    }
    if (maxDegree < 0) {
      throw new IllegalArgumentException("maxDegree must be at least 0, but is " + maxDegree);
    }
    var all = graph.simple().vertices(JaccardSimilarity.class);
    return all.local(
            v -> v.neighbours = v.out().where(w -> maxDegree == 0 || w.in().size() <= maxDegree))
        .local(v -> v.degree = v.neighbours.size())
        .local(v -> v.keepMostSimilar(k));
  }

  private void keepMostSimilar(int k) {
    var shared = new Tally<JaccardSimilarity>();
    for (JaccardSimilarity neighbour : neighbours) {
      for (JaccardSimilarity other : neighbour.in().where(w -> w != this)) {
        shared.add(other);
      }
    }
    var candidates = shared.vertices();
    double cutoff = leastOfTheBest(candidates, shared, k);
    var contenders = candidates.where(w -> similarityTo(w, shared) >= cutoff);
    var above = contenders.where(w -> similarityTo(w, shared) > cutoff);
    // Those that tie at the cutoff fill the places left, the lowest first.
    similar = above.union(contenders.minus(above).limit(k - above.size()));
    var scores = new ArrayList<Double>();
    for (JaccardSimilarity other : similar) {
      scores.add(similarityTo(other, shared));
    }
    similarity = List.copyOf(scores);
  }

  /** Returns the least of the k greatest similarities. */
  private double leastOfTheBest(
      Vertices<JaccardSimilarity> candidates, Tally<JaccardSimilarity> shared, int k) {
    var best = new PriorityQueue<Double>();
    for (JaccardSimilarity other : candidates) {
      double score = similarityTo(other, shared);
      if (best.size() < k) {
        best.add(score);
      } else if (score > best.element()) {
        best.remove();
        best.add(score);
      }
    }
    return best.isEmpty() ? 0 : best.element();
  }

  private double similarityTo(JaccardSimilarity other, Tally<JaccardSimilarity> shared) {
    double both = shared.count(other);
    return both / (degree - both + other.degree);
  }
}
