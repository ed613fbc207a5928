package dev.flashlang.algorithms.testing;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A graph without direction, loops or repeats, from which a plain serial version may delete. */
public final class SimpleView {
  private final Map<Long, NavigableSet<Long>> neighbours = new TreeMap<>();

  public SimpleView(Multigraph graph) {
    graph
        .undirected()
        .simple()
        .neighbours()
        .forEach((v, all) -> neighbours.put(v, new TreeSet<>(all)));
  }

  /** Returns the ids, ascending. */
  public List<Long> vertices() {
    return List.copyOf(neighbours.keySet());
  }

  public NavigableSet<Long> neighbours(long vertex) {
    return Collections.unmodifiableNavigableSet(neighbours.get(vertex));
  }

  public int degree(long vertex) {
    return neighbours.get(vertex).size();
  }

  public boolean joins(long one, long other) {
    return neighbours.get(one).contains(other);
  }

  /** Returns the neighbours of a vertex that are among the given ones. */
  public List<Long> neighboursIn(long vertex, Collection<Long> among) {
    return neighbours.get(vertex).stream().filter(among::contains).toList();
  }

  /** Returns every path through so many different vertices, in both of its directions. */
  public Stream<List<Long>> paths(int vertexCount) {
    if (vertexCount == 1) {
      return vertices().stream().map(List::of);
    }
    return paths(vertexCount - 1)
        .flatMap(
            path ->
                neighbours(path.get(path.size() - 1)).stream()
                    .filter(next -> !path.contains(next))
                    .map(next -> Stream.concat(path.stream(), Stream.of(next)).toList()));
  }

  /** Returns every triangle once, as ascending ids. */
  public List<List<Long>> triangles() {
    return paths(3)
        .filter(p -> p.get(0) < p.get(1) && p.get(1) < p.get(2) && joins(p.get(0), p.get(2)))
        .toList();
  }

  /** Returns the hops from a vertex to each that it reaches. */
  public Map<Long, Integer> hopsFrom(long source) {
    var hops = new TreeMap<>(Map.of(source, 0));
    var queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      long vertex = queue.remove();
      for (long next : neighbours(vertex)) {
        if (hops.putIfAbsent(next, hops.get(vertex) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return hops;
  }

  /** Returns every set of vertices of a small graph. */
  public Stream<Set<Long>> subsets() {
    List<Long> vertices = vertices();
    return IntStream.range(0, 1 << vertices.size())
        .mapToObj(
            bits ->
                IntStream.range(0, vertices.size())
                    .filter(i -> (bits >> i & 1) == 1)
                    .mapToObj(vertices::get)
                    .collect(Collectors.toSet()));
  }

  public void removeVertex(long vertex) {
    neighbours.remove(vertex).forEach(other -> neighbours.get(other).remove(vertex));
  }

  public void removeEdge(long one, long other) {
    neighbours.get(one).remove(other);
    neighbours.get(other).remove(one);
  }
}
