package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.or;
import static dev.flashlang.Aggregates.raise;
import static dev.flashlang.Order.desc;
import static dev.flashlang.processor.semantics.Expect.expect;
import static dev.flashlang.processor.semantics.Expect.expectIds;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import org.jspecify.annotations.Nullable;

/** What a spread means, however it runs. */
@FlashProgram
final class Spreading extends Vertex<Spreading> {
  @Runtime long distance = 99;
  @Runtime int hops = 99;
  @Runtime int seen;
  @Runtime double real;
  @Runtime @Nullable String name;
  @Runtime @Nullable Spreading root;

  @Case
  static void returnsTheFirstSendersAndAllThatChanged(VertexSet<Spreading> all) {
    all.at(4).local(v -> v.distance = 0);
    var reached =
        all.filter(v -> v.id() == 1 || v.id() == 6)
            .local(v -> v.distance = 0)
            .spread(Vertex::outE, (u, e) -> e.dst().distance = lower(u.distance + e.id() + 1));
    expectIds("1 2 3 6", reached);
    expect("0 1 2 0 99 0", all, v -> v.distance);
  }

  @Case
  static void changeOfAnyPropertyMakesASender(VertexSet<Spreading> all) {
    all.local(v -> v.seen = 1 << v.id())
        .at(5)
        .local(v -> v.hops = 0)
        .spread(
            Vertex::both,
            (u, v) -> {
              v.hops = lower(u.hops + 1);
              v.seen |= or(u.seen);
            });
    expect("2 2 1 2 0 99", all, v -> v.hops);
    expect("62 62 62 62 62 64", all, v -> v.seen);
  }

  @Case
  static void componentsGetTheirLeastVertex(VertexSet<Spreading> all) {
    var reached = all.local(v -> v.root = v).spread(Vertex::both, (u, v) -> v.root = lower(u.root));
    expect("1 1 1 1 1 6", reached, v -> v.root);
  }

  @Case
  static void objectsSpreadToo(VertexSet<Spreading> all) {
    all.local(v -> v.name = v.key()).spread(Vertex::out, (u, v) -> v.name = raise(u.name));
    expect("1 2 5 5 5 6", all, v -> v.name);
  }

  @Case
  static void eachRoundReadsTheValuesBeforeIt(VertexSet<Spreading> all) {
    // Vertex 3 is reached by its direct edge first, and the shorter way is then closed.
    all.at(1)
        .local(v -> v.distance = 0)
        .spread(
            u -> u.outE().where(e -> e.dst().distance == 99),
            (u, e) -> e.dst().distance = lower(u.distance + (long) e.weight()));
    expect("0 1 4 7 99 99", all, v -> v.distance);
  }

  @Case
  static void notANumberSpreadsOnceAndStays(VertexSet<Spreading> all) {
    var reached =
        all.at(4)
            .local(v -> v.real = Double.NaN)
            .spread(Vertex::both, (u, v) -> v.real = lower(u.real));
    expectIds("1 2 3 4 5", reached);
    expect("NaN NaN NaN NaN NaN 0.0", all, v -> v.real);
  }

  @Case
  static void otherZeroIsAChange(VertexSet<Spreading> all) {
    var reached =
        all.at(2).local(v -> v.real = -0.0).spread(Vertex::out, (u, v) -> v.real = lower(u.real));
    expectIds("2 3 4", reached);
    expect("0.0 -0.0 -0.0 -0.0 0.0 0.0", all, v -> v.real);
  }

  @Case
  static void emptySetSendsNothing(VertexSet<Spreading> all) {
    expectIds("", all.filter(v -> v.id() > 6).spread(Vertex::both, (u, v) -> v.hops = lower(0)));
    expect("99 99 99 99 99 99", all, v -> v.hops);
  }

  @Case
  static void resultOfAnOrderedSetIsInTheOrderOfIds(VertexSet<Spreading> all) {
    var ordered = all.local(v -> v.root = v).order(desc(v -> v.id()));
    expectIds("1 2 3 4 5 6", ordered.spread(Vertex::both, (u, v) -> v.root = lower(u.root)));
    expectIds("3 4 5 6", ordered.limit(2).spread(Vertex::out, (u, v) -> v.hops = lower(0)));
    expectIds("6 5 4 3 2 1", ordered);
  }

  @Case
  static void groupVerticesSendAndReceive(VertexSet<Spreading> all) {
    // Each group leads to its greatest member, and each of those along its edges.
    var groups = all.group(v -> v.id() % 2, (group, member) -> group.root = raise(member));
    all.local(v -> v.root = v.out().max());
    var reached =
        groups.local(g -> g.hops = 0).spread(u -> u.root, (u, v) -> v.hops = lower(u.hops + 1));
    expect("99 99 2 3 1 1", all, v -> v.hops);
    expect("2 3 1 1 0 0", reached, v -> v.hops);

    Spreading group = groups.first();
    all.at(3).local(v -> v.seen = 5).spread(u -> group, (u, v) -> v.seen |= or(u.seen));
    expect("5 0", groups, v -> v.seen);
  }

  @Case
  static void exceptionOfTheEarliestRoundArrives(VertexSet<Spreading> all) {
    assertThatThrownBy(
            () ->
                all.at(5)
                    .local(v -> v.hops = 0)
                    .spread(
                        Vertex::both,
                        (u, v) -> {
                          v.hops = lower(u.hops + 1);
                          if (u.id() == 1 || (u.id() == 3 && v.id() > 1)) {
                            throw new IllegalStateException(u.id() + " to " + v.id());
                          }
                        }))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("3 to 2");
  }
}
