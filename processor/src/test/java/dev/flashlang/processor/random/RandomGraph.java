package dev.flashlang.processor.random;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.SegmentSize;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** A multigraph with loops, hubs and isolated vertices, both as plain data and as a graph. */
record RandomGraph(int size, boolean directed, List<Arc> arcs, Graph graph) {
  /** An edge between two positions. Its id is its position in {@link #arcs}. */
  record Arc(int from, int to, double weight, long toll) {}

  /** Enough for three buckets of mail, and for the engine to share a pass of its own accord. */
  private static final int LARGE = 10_000;

  private static final Map<Integer, RandomGraph> LARGE_GRAPHS = new ConcurrentHashMap<>();

  /** Returns a new graph. Half of them are in segments of four vertices. */
  static RandomGraph of(SplittableRandom random, int size) {
    int bits = SegmentSize.maxBits();
    SegmentSize.setMaxBits(random.nextBoolean() ? 2 : bits);
    try {
      return build(random, size, random.nextBoolean());
    } finally {
      SegmentSize.setMaxBits(bits);
    }
  }

  /** Returns one of two large graphs. */
  static RandomGraph large(SplittableRandom random) {
    return LARGE_GRAPHS.computeIfAbsent(
        random.nextInt(2), seed -> build(new SplittableRandom(seed), LARGE + seed, seed == 0));
  }

  private static RandomGraph build(SplittableRandom random, int size, boolean directed) {
    // Edge ids follow this order, which also drops edges that only their tolls would tell apart.
    var arcs =
        new TreeSet<>(
            Comparator.comparingInt(Arc::from)
                .thenComparingInt(Arc::to)
                .thenComparingDouble(Arc::weight));
    for (int i = 0; i < 2 * size; i++) {
      int one = random.nextInt(size);
      int other = random.nextInt(12) == 0 ? one : popular(random, size);
      int from = directed ? one : Math.min(one, other);
      int to = directed ? other : Math.max(one, other);
      do {
        arcs.add(new Arc(from, to, (1 + random.nextInt(30)) / 10.0, random.nextInt(9) - 2));
      } while (random.nextInt(8) == 0);
    }
    var builder = directed ? Graph.builder() : Graph.builder().undirected();
    for (int position = 0; position < size; position++) {
      builder.addVertex(id(position)).property("rating", rating(position));
    }
    for (Arc arc : arcs) {
      builder.addEdge(id(arc.from), id(arc.to), arc.weight).property("toll", arc.toll);
    }
    return new RandomGraph(size, directed, List.copyOf(arcs), builder.build());
  }

  /** Mostly returns a low position, and often one of three hubs that lie far apart. */
  private static int popular(SplittableRandom random, int size) {
    return random.nextInt(25) == 0
        ? (1 + random.nextInt(3)) * (size - 1) / 3
        : (int) (Math.pow(random.nextDouble(), 2) * size);
  }

  /** Returns ids that ascend with gaps from below zero, so that none equals its position. */
  static long id(int position) {
    return position * 5L + position % 3 - 9;
  }

  static int position(long id) {
    return (int) ((id + 9) / 5);
  }

  static int rating(int position) {
    return position * position % 11 - 3;
  }

  @Override
  public String toString() {
    return (directed ? "a directed" : "an undirected") + " graph of " + size + " vertices";
  }
}
