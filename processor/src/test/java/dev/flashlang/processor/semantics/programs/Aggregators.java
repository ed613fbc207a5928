package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.and;
import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.list;
import static dev.flashlang.Aggregates.max;
import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.mode;
import static dev.flashlang.Aggregates.or;
import static dev.flashlang.Aggregates.reduce;
import static dev.flashlang.Aggregates.set;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.processor.semantics.Expect.expect;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;

/** Each aggregator on each type that it takes. Vertex 3 hears from 1, 2 and 5. */
@FlashProgram
final class Aggregators extends Vertex<Aggregators> {
  @Runtime int whole;
  @Runtime long wide;
  @Runtime float single;
  @Runtime double real;
  @Runtime byte tiny;
  @Runtime short small;
  @Runtime char letter;
  @Runtime boolean flag;
  @Runtime Long boxed;
  @Runtime Byte tinyBox;
  @Runtime String text;
  @Runtime BigInteger big;
  @Runtime Aggregators link;
  @Runtime Vertices<Aggregators> peers;
  @Runtime Set<String> words;
  @Runtime List<Double> reals;

  int n() {
    return (int) id();
  }

  static void expectNumbers(String expected, VertexSet<Aggregators> all) {
    expect(expected, all.at(3), v -> v.whole + " " + v.wide + " " + v.single + " " + v.real);
  }

  @Case
  static void minTakesNumbersVerticesAndComparables(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.whole = min(2 - u.n());
          v.wide = min(-u.id() << 32);
          v.single = min(1.5f - u.n());
          v.real = min(1.5 - u.n());
          v.link = min(u);
          v.text = min("x" + (9 - u.n()));
        });
    expectNumbers("-3 -21474836480 -3.5 -3.5", all);
    expect("1 x4", all.at(3), v -> v.link + " " + v.text);
  }

  @Case
  static void maxTakesNumbersVerticesAndComparables(VertexSet<Aggregators> all) {
    all.pull(
        Vertex::in,
        (v, u) -> {
          v.whole = max(-u.n());
          v.wide = max(u.id() << 32);
          v.single = max(-0.5f - u.n());
          v.real = max(-0.5 - u.n());
          v.link = max(u);
          v.big = max(BigInteger.valueOf(u.id()));
        });
    expectNumbers("-1 21474836480 -1.5 -1.5", all);
    expect("5 5", all.at(3), v -> v.link + " " + v.big);
  }

  @Case
  static void minAndMaxTreatZerosAndNanAsMathDoes(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.single = min(u.n() == 2 ? -0f : 0f);
          v.real = max(u.n() == 2 ? Double.NaN : 1);
        });
    expectNumbers("0 0 -0.0 NaN", all);
  }

  @Case
  static void sumAddsEachNumericType(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.whole = sum(Integer.MAX_VALUE);
          v.wide = sum(u.id() << 32);
          v.single = sum(u.n() / 4f);
          v.real = sum(u.n() / 16.0);
        });
    expectNumbers("2147483645 34359738368 2.0 0.5", all);
  }

  @Case
  static void sumAccumulatesInTheTypeOfTheField(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.wide = sum(Integer.MAX_VALUE);
          v.real = sum(u.n() == 1 ? 16_777_216f : 1f);
          v.single = sum(u.n() == 1 ? 16_777_216 : 1);
        });
    expectNumbers("0 6442450941 1.6777216E7 1.6777218E7", all);
  }

  @Case
  static void narrowAndBoxedFieldsTakeMessages(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.tiny = (byte) sum(100);
          v.small = (short) min(-u.n());
          v.letter = (char) max('a' + u.n());
          v.boxed = sum(u.id());
        });
    expect("44 -5 f", all.at(3), v -> v.tiny + " " + v.small + " " + v.letter);
    expect("null 1 8 10 null null", all, v -> v.boxed);
  }

  @Case
  static void floatingSumFollowsTheSenders(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.real = sum(u.n() == 1 ? 1e16 : u.n() == 2 ? 1 : -1e16));
    expect("0.0", all.at(3), v -> v.real);
    all.push(Vertex::out, (u, v) -> v.real = sum(u.n() == 1 ? 1e16 : u.n() == 2 ? -1e16 : 1));
    expect("1.0", all.at(3), v -> v.real);
    all.push(Vertex::out, (u, v) -> v.real = sum(-0.0));
    expect("0.0", all.at(3), v -> v.real);
  }

  @Case
  static void andAndOrCombineTruth(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.flag = and(u.n() < 5));
    expect("false true false true false false", all, v -> v.flag);
    all.push(Vertex::out, (u, v) -> v.flag = or(u.n() == 5));
    expect("false false true false false false", all, v -> v.flag);
  }

  @Case
  static void firstTakesTheLowestSender(VertexSet<Aggregators> all) {
    all.filter(v -> v.n() > 1)
        .push(
            Vertex::out,
            (u, v) -> {
              v.whole = first(-u.n());
              v.wide = first(u.id());
              v.single = first(u.n() / 4f);
              v.real = first(-u.n() / 4.0);
              v.flag = first(u.n() == 2);
              v.link = first(u);
              v.peers = first(u.in());
            });
    expectNumbers("-2 2 0.5 -0.5", all);
    expect("true 2", all.at(3), v -> v.flag + " " + v.link);
    expect("[] [] [1] [1,2,5] [] []", all, v -> v.peers);
  }

  @Case
  static void modeTakesTheCommonestAndThenTheLeast(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.whole = mode(u.n() == 1 ? 1 : 9);
          v.wide = mode(-u.id());
          v.single = mode(-0.5f * u.n());
          v.real = mode(u.n() == 2 ? -1.0 : 2.5);
          v.text = mode("x" + (9 - u.n()));
          v.link = mode(u);
        });
    expectNumbers("9 -5 -2.5 2.5", all);
    expect("null x8 x4 x6 null null", all, v -> v.text);
    expect("null 1 1 3 null null", all, v -> v.link);
  }

  @Case
  static void setAndListOfVerticesAreSorted(VertexSet<Aggregators> all) {
    all.push(Vertex::out, (u, v) -> v.peers = list(all.vertex(7 - u.id())));
    expect("[] [6] [2,5,6] [3,4,4] [] []", all, v -> v.peers);
    all.pull(Vertex::in, (v, u) -> v.peers = set(all.vertex(7 - u.id())));
    expect("[] [6] [2,5,6] [3,4] [] []", all, v -> v.peers);
  }

  @Case
  static void setAndListOfObjectsFollowTheSenders(VertexSet<Aggregators> all) {
    all.push(
        Vertex::outE,
        (u, e) -> {
          e.dst().words = set("x" + (9 - u.n()));
          e.dst().reals = list(e.weight());
        });
    expect("null [x8] [x8,x7,x4] [x6,x5] null null", all, v -> v.words);
    expect("null [1.0] [4.0,2.0,6.0] [3.0,5.0,7.0] null null", all, v -> v.reals);
  }

  @Case
  static void reduceFoldsFromTheLeft(VertexSet<Aggregators> all) {
    int base = (int) all.size() + 4;
    all.push(
        Vertex::out,
        (u, v) -> {
          v.whole = reduce(u.n(), (a, b) -> a * base + b);
          v.text = reduce(u.key(), String::concat);
          v.big = reduce(BigInteger.valueOf(u.id()), BigInteger::multiply);
          v.real = reduce(u.n() / 2.0, Math::max);
        });
    expect("0 1 125 334 0 0", all, v -> v.whole);
    expect("null 1 125 334 null null", all, v -> v.text);
    expect("null 1 10 36 null null", all, v -> v.big);
    expect("0.0 0.5 2.5 2.0 0.0 0.0", all, v -> v.real);
  }

  @Case
  static void reduceOfVerticesReadsTheStateBeforeTheOperator(VertexSet<Aggregators> all) {
    all.local(v -> v.whole = v.n() % 3)
        .push(
            Vertex::out,
            (u, v) -> {
              v.whole = max(-u.n());
              v.link = reduce(u, (a, b) -> b.whole > a.whole ? b : a);
            });
    expect("null 1 2 4 null null", all, v -> v.link);
  }

  @Case
  static void castsApplyToEachMessageOfABoxAndToTheResultOfReduce(VertexSet<Aggregators> all) {
    all.push(
        Vertex::out,
        (u, v) -> {
          v.tinyBox = (byte) sum(100);
          v.wide = (byte) (int) reduce(100, Integer::sum);
          v.boxed = (long) reduce(0.5, Double::sum).doubleValue();
        });
    all.pull(Vertex::in, (v, u) -> v.real = (byte) (int) reduce(300, Integer::sum));
    expect(
        "44 44 1 -124.0", all.at(3), v -> v.tinyBox + " " + v.wide + " " + v.boxed + " " + v.real);
  }
}
