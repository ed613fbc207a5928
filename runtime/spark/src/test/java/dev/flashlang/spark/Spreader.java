package dev.flashlang.spark;

import static dev.flashlang.Aggregates.and;
import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.or;
import static dev.flashlang.Aggregates.raise;
import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Edge;
import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Small programs that keep old values, in one operator or in a spread. */
@FlashProgram
final class Spreader extends Vertex<Spreader> {
  @Runtime public int hops = 1000;
  @Runtime public long seen;
  @Runtime public long mask = -1;
  @Runtime public short narrow = 30_000;
  @Runtime public double distance = 1000;
  @Runtime public boolean flag;
  @Runtime public Integer box = 5;
  @Runtime public @Nullable String text;
  @Runtime public @Nullable Spreader root;

  static final class Road extends Edge<Spreader> {
    @Runtime public long load = 100;
    @Runtime public double least = 20;
    @Runtime public int bits = 64;
    @Runtime public @Nullable String name;
    @Runtime public @Nullable Spreader end;
  }

  void take(Spreader from) {
    hops -= sum((int) from.id());
    seen |= or(1L << from.id());
    mask &= and(~from.id());
    narrow += (short) sum(1500);
    distance = lower(from.distance - from.id());
    flag |= or(from.id() % 7 == 0);
    box += sum(from.box);
    text = raise(from.key());
    root = lower(from);
  }

  /** Each operator finds what the one before has left. */
  static VertexSet<Spreader> updateVertices(Graph graph) {
    var all = graph.vertices(Spreader.class);
    all.filter(v -> v.id() % 2 == 0).push(Vertex::out, (u, v) -> v.take(u));
    all.pull(Vertex::out, Spreader::take);
    all.local(v -> v.in().limit(1).forEach(w -> w.take(v)));
    return all.union(all.group(v -> v.id() % 5, Spreader::take));
  }

  static Object updateEdges(Graph graph) {
    var all = graph.vertices(Spreader.class);
    for (int round = 0; round < 2; round++) {
      int rest = round;
      all.filter(v -> v.id() % 3 == 0 && v.id() % 4 != rest)
          .push(
              u -> u.bothE(Road.class),
              (u, e) -> {
                e.load -= sum(u.id());
                e.least = lower(u.id() + e.weight());
                e.bits |= or((int) u.id());
                e.name = lower(u.key());
                e.end = raise(u);
              });
    }
    return all.edges(v -> v.outE(Road.class));
  }

  /** Returns what the spread gave, and all vertices. */
  static List<VertexSet<Spreader>> search(Graph graph, double radius) {
    var all = graph.vertices(Spreader.class).local(v -> v.seen = 1L << v.id());
    var reached =
        all.at(3)
            .local(
                v -> {
                  v.distance = 0;
                  v.hops = 0;
                  v.text = "";
                })
            .spread(
                u -> u.outE().where(e -> u.distance + e.weight() <= radius),
                (u, e) -> {
                  e.dst().distance = lower(u.distance + e.weight());
                  e.dst().hops = lower(u.hops + 1);
                  e.dst().seen |= or(u.seen);
                  e.dst().text = raise(u.key());
                });
    return List.of(reached, all);
  }

  /** Reads its targets, and so needs their values afresh in each round. */
  static VertexSet<Spreader> firstArrivals(Graph graph) {
    return graph
        .vertices(Spreader.class)
        .at(3)
        .local(v -> v.distance = 0)
        .spread(
            u -> u.outE().where(e -> e.dst().distance == 1000),
            (u, e) -> e.dst().distance = lower(u.distance + e.weight()));
  }

  static VertexSet<Spreader> components(Graph graph) {
    return graph
        .vertices(Spreader.class)
        .local(v -> v.root = v)
        .spread(Vertex::both, (u, v) -> v.root = lower(u.root));
  }
}
