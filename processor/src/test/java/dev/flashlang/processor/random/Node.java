package dev.flashlang.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A vertex of the naive evaluation. */
final class Node implements Comparable<Node> {
  final long id;
  final @Nullable Object[] properties;
  final List<Hop> out = new ArrayList<>();
  final List<Hop> in = new ArrayList<>();
  final List<Hop> both = new ArrayList<>();

  /** The place in the order of all vertices, in which groups follow the graph's own. */
  private final int rank;

  private final Map<String, List<Node>> neighbours = new HashMap<>();

  Node(int rank, long id, @Nullable Object[] properties) {
    this.rank = rank;
    this.id = id;
    this.properties = properties.clone();
  }

  List<Hop> hops(String direction) {
    return direction.equals("out") ? out : direction.equals("in") ? in : both;
  }

  List<Node> neighbours(String direction) {
    return neighbours.computeIfAbsent(
        direction, unused -> hops(direction).stream().map(Hop::other).toList());
  }

  @Override
  public int compareTo(Node other) {
    return Integer.compare(rank, other.rank);
  }

  /** Returns the id, as a sink shows a vertex. */
  @Override
  public String toString() {
    return Long.toString(id);
  }
}
