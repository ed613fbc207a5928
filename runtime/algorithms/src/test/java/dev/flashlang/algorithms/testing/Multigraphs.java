package dev.flashlang.algorithms.testing;

import dev.flashlang.algorithms.testing.Multigraph.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeded graphs for tests. The streams suit {@code @MethodSource(Multigraphs.ALL)}. */
public final class Multigraphs {
  private static final String PREFIX = "dev.flashlang.algorithms.testing.Multigraphs#";

  /** Names {@link #all}. */
  public static final String ALL = PREFIX + "all";

  /** Names {@link #nonEmpty}. */
  public static final String NON_EMPTY = PREFIX + "nonEmpty";

  private Multigraphs() {}

  /** Returns the graph with no vertex, followed by {@link #nonEmpty}. */
  public static Stream<Multigraph> all() {
    return Stream.concat(Stream.of(Multigraph.parse("")), nonEmpty());
  }

  /** Returns corner cases and random graphs of up to 150 vertices, directed and undirected. */
  public static Stream<Multigraph> nonEmpty() {
    Stream<Multigraph> corners =
        Stream.of("7", "1 2 3", "1>1", "1-1 1-2 2-2", "1>2 1>2 2>1", "1-2:3 1-2:2 2-3")
            .map(Multigraph::parse);
    Stream<Multigraph> random =
        LongStream.range(0, 24).mapToObj(seed -> random(seed, seed % 2 == 0));
    return Stream.concat(corners, random);
  }

  /** Returns a random graph whose size and density, from a forest to dense, follow the seed. */
  public static Multigraph random(long seed, boolean directed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    int vertexCount = 2 + random.nextInt(seed % 3 == 0 ? 12 : 149);
    double[] densities = {0.6, 1.0, 1.4, 2.5, 6};
    int edgeCount = (int) (vertexCount * densities[(int) Math.floorMod(seed, 5L)]);
    return random(seed, directed, vertexCount, edgeCount);
  }

  /**
   * Returns a random graph with hubs, loops, parallel and opposite edges, whole weights from 1 to 9
   * and ids that have gaps and start below zero.
   */
  public static Multigraph random(long seed, boolean directed, int vertexCount, int edgeCount) {
    var random = new Random(~seed * 0x9E3779B97F4A7C15L);
    var ids = new ArrayList<Long>();
    for (long id = -5; ids.size() < vertexCount; id += 1 + random.nextInt(3)) {
      ids.add(id);
    }
    Collections.shuffle(ids, random);
    var edges = new ArrayList<Link>();
    while (edges.size() < edgeCount) {
      long source = ids.get(random.nextInt(vertexCount));
      long target = ids.get(random.nextInt(1 + random.nextInt(vertexCount)));
      int kind = random.nextInt(20);
      if (kind == 0) {
        target = source;
      } else if (kind == 1 && !edges.isEmpty()) {
        Link earlier = edges.get(random.nextInt(edges.size()));
        source = earlier.source();
        target = earlier.target();
      }
      var edge = new Link(source, target, 1 + random.nextInt(9));
      edges.add(random.nextBoolean() ? edge : edge.reversed());
    }
    return Multigraph.of(directed, ids, edges);
  }

  /** Returns the path 0, 1, ..., {@code vertexCount - 1}. */
  public static Multigraph path(int vertexCount, boolean directed) {
    return Multigraph.of(
        directed,
        List.of(0L),
        LongStream.range(1, vertexCount).mapToObj(id -> new Link(id - 1, id, 1)).toList());
  }

  /** Returns the star with centre 0 and leaves from 1. */
  public static Multigraph star(int leafCount, boolean directed) {
    return Multigraph.of(
        directed,
        List.of(0L),
        LongStream.rangeClosed(1, leafCount).mapToObj(id -> new Link(0, id, 1)).toList());
  }
}
