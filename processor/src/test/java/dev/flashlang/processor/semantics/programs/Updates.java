package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.and;
import static dev.flashlang.Aggregates.lower;
import static dev.flashlang.Aggregates.or;
import static dev.flashlang.Aggregates.raise;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.processor.semantics.Expect.expect;
import static dev.flashlang.processor.semantics.Expect.expectIds;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import org.jspecify.annotations.Nullable;

/** The aggregates that keep the old value, and those on bits. */
@FlashProgram
final class Updates extends Vertex<Updates> {
  @Runtime int a = 2;
  @Runtime int b = 2;
  @Runtime long wide = 12;
  @Runtime short narrow = 30_000;
  @Runtime double real = -0.0;
  @Runtime boolean flag;
  @Runtime @Nullable Integer box;
  @Runtime @Nullable String text;
  @Runtime @Nullable Updates link;

  static final class Road extends Edge<Updates> {
    @Runtime int load = 10;
  }

  int n() {
    return (int) id();
  }

  @Case
  static void lowerAndRaiseWeighTheOldValue(VertexSet<Updates> all) {
    var reached =
        all.push(
            Vertex::out,
            (u, v) -> {
              v.a = lower(u.n());
              v.b = raise(u.n());
            });
    expectIds("2 3 4", reached);
    expect("2 1 1 2 2 2", all, v -> v.a);
    expect("2 2 5 4 2 2", all, v -> v.b);
  }

  @Case
  static void oldNullCountsAsNoValue(VertexSet<Updates> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.link = lower(u);
          v.text = raise(u.key());
          v.box = lower(u.n());
        });
    expect("null 1 1 3 null null", all, v -> v.link);
    expect("null 1 5 4 null null", all, v -> v.text);
    expect("null 1 1 3 null null", all, v -> v.box);
  }

  @Case
  static void sumIsAddedOrSubtracted(VertexSet<Updates> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.a += sum(u.n());
          v.b -= sum(u.b);
          v.wide = v.wide + sum(1);
        });
    expect("2 3 10 12 2 2", all, v -> v.a);
    expect("2 0 -4 -4 2 2", all, v -> v.b);
    expect("12 13 15 15 12 12", all, v -> v.wide);
  }

  @Case
  static void eachMessageIsConvertedFirst(VertexSet<Updates> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.a += (int) sum(1.9);
          v.narrow += (short) sum(1000);
        });
    expect("2 3 5 5 2 2", all, v -> v.a);
    expect("30000 31000 -32536 -32536 30000 30000", all, v -> v.narrow);
  }

  @Case
  static void pullLeavesAVertexWithoutMessagesAlone(VertexSet<Updates> all) {
    all.pull(
        Vertex::inE,
        (v, e) -> {
          v.real += sum(e.weight());
          v.wide &= and(e.src().id() + 7);
          v.flag |= or(e.weight() > 6);
        });
    expect("-0.0 1.0 12.0 15.0 -0.0 -0.0", all, v -> v.real);
    expect("12 8 8 8 12 12", all, v -> v.wide);
    expect("false false false true false false", all, v -> v.flag);
  }

  @Case
  static void plainOrAndAndReplaceTheOldBits(VertexSet<Updates> all) {
    all.pull(
        Vertex::in,
        (v, u) -> {
          v.a = or(u.n());
          v.wide = and(u.id());
          v.b |= or(4 * u.n());
        });
    expect("0 1 7 7 0 0", all, v -> v.a);
    expect("-1 1 0 0 -1 -1", all, v -> v.wide);
    expect("2 6 30 30 2 2", all, v -> v.b);
  }

  @Case
  static void edgeKeepsItsOldValueToo(VertexSet<Updates> all) {
    all.push(u -> u.bothE(Road.class), (u, e) -> e.load -= sum(u.n()));
    expect("7 6 5 3 3 2 2", all.edges(v -> v.outE(Road.class)), e -> e.load);
  }

  @Case
  static void addingToANullBoxThrows(VertexSet<Updates> all) {
    assertThrows(
        NullPointerException.class, () -> all.push(Vertex::out, (u, v) -> v.box += sum(1)));
  }
}
