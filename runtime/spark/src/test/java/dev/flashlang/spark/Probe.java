package dev.flashlang.spark;

import static dev.flashlang.Aggregates.list;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.reduce;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.Order.desc;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.Default;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.annotations.Static;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Small programs, each of which leans on one part of the engine. */
@FlashProgram
final class Probe extends Vertex<Probe> {
  static long factor = 1;

  @Runtime public long value;
  @Runtime public Probe link;
  @Runtime public Vertices<Probe> peers;
  @Runtime public @Nullable Note note;

  record Note(String text, List<Double> reals, long[] bits, Map<String, Integer> counts) {}

  static final class Road extends Edge<Probe> {
    @Runtime public long load;

    @Static
    @Default("-1")
    int serial;
  }

  /** Hands each vertex's value on to its neighbours, which takes mail and a replica each round. */
  static VertexSet<Probe> stir(Graph graph, int rounds, IntConsumer afterRound) {
    var all = graph.vertices(Probe.class).local(v -> v.value = v.id());
    for (int round = 0; round < rounds; round++) {
      all.push(Vertex::both, (u, v) -> v.value = sum((u.value * 31 + v.value) % 1009));
      afterRound.accept(round);
    }
    return all;
  }

  static VertexSet<Probe> describe(Graph graph) {
    return graph
        .vertices(Probe.class)
        .local(
            v -> {
              v.value = v.id() * 7919 % 1201;
              v.link = v.out().min();
              v.peers = v.in();
            });
  }

  static VertexSet<Probe> annotate(VertexSet<Probe> set) {
    return set.local(
        v -> v.note = new Note(v.key(), List.of(0.5), new long[] {v.id()}, Map.of("k", 1)));
  }

  static VertexSet<Probe> greatestFirst(VertexSet<Probe> set) {
    return set.order(desc(v -> v.value));
  }

  static VertexSet<Probe> increment(VertexSet<Probe> set) {
    return set.local(v -> v.value += 100_003 * v.random(v.value) + 1);
  }

  static long sumOfNeighbours(VertexSet<Probe> set) {
    return set.sumLong(v -> v.out().isEmpty() ? 0 : v.out().min().value);
  }

  static VertexSet<Probe> countAtTheLowest(Graph graph) {
    var all = graph.vertices(Probe.class);
    Probe lowest = all.first();
    return all.pull(Vertex::out, (v, w) -> lowest.value = sum(w.id() * 0x9E3779B97F4A7C15L));
  }

  /** Follows borrowed lists three deep, and sends ordered mail, writes and rows on the way. */
  static VertexSet<Probe> wander(Graph graph, Sink sink) {
    return graph
        .vertices(Probe.class)
        .local(v -> v.peers = v.id() % 5 == 0 ? null : v.both())
        .local(
            v -> {
              Probe at = v;
              for (int step = 0; step < 3 && at.peers != null && !at.both().isEmpty(); step++) {
                at = at.peers.get((int) (v.id() % at.both().size()));
                at.value = reduce(v.id() + step, (Long a, Long b) -> a * 3 + b);
                sink.row(v, step, at);
              }
              v.link = at;
            });
  }

  /** Reads and writes the properties of edges that do not touch the vertex at hand. */
  static EdgeSet<Road> loadSecondHops(Graph graph) {
    var all = graph.vertices(Probe.class);
    all.pull(v -> v.outE(Road.class), (v, e) -> e.load = v.id() + 1);
    all.local(
        v -> {
          for (Probe middle : v.out()) {
            for (Road road : middle.bothE(Road.class)) {
              road.load = sum(road.load + road.serial + road.id() + road.label().length());
            }
          }
        });
    return all.edges(v -> v.inE(Road.class).where(e -> e.load % 3 != 0));
  }

  /** Groups, groups the groups with some vertices, and then reads groups from the graph's side. */
  static VertexSet<Probe> regroup(Graph graph) {
    var all = describe(graph);
    var groups = all.group(v -> v.id() % 5, (g, v) -> g.peers = list(v));
    var merged =
        groups.union(all.limit(4)).group(v -> v.id() % 2, (g, v) -> g.value = sum(v.value));
    groups.push(g -> g.peers, (g, v) -> v.link = min(g));
    return all.local(v -> v.value = v.link.peers.size() + (merged.contains(v) ? 0 : merged.size()))
        .union(merged);
  }

  static long scaledByAStaticField(Graph graph) {
    return graph.vertices(Probe.class).sumLong(v -> v.id() * factor);
  }

  static long apply(VertexSet<Probe> set, LongUnaryOperator function) {
    return set.sumLong(v -> function.applyAsLong(v.id()));
  }

  static long reduceByList(Graph graph) {
    return describe(graph)
        .push(
            Vertex::out,
            (u, v) -> v.link = reduce(u, (a, b) -> a.peers.size() < b.peers.size() ? a : b))
        .size();
  }

  static long spin(VertexSet<Probe> set) {
    return set.sumLong(
        v -> {
          long turns = 0;
          while (v.value >= 0) {
            turns++;
          }
          return turns;
        });
  }

  /** Leads from a task back to the driver, as only a static field in local mode can. */
  static final class Leak {
    static @Nullable VertexSet<Probe> set;

    static long valueOf(long id) {
      return Objects.requireNonNull(set).vertex(id).value;
    }
  }

  static long readThroughStaticField(Graph graph) {
    Leak.set = graph.vertices(Probe.class);
    try {
      return Leak.set.sumLong(v -> Leak.valueOf(v.id()));
    } finally {
      Leak.set = null;
    }
  }
}
