package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.min;
import static dev.flashlang.Aggregates.sum;
import static dev.flashlang.processor.semantics.Expect.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import dev.flashlang.processor.semantics.Graphs;
import java.util.HashSet;
import java.util.function.LongToIntFunction;

/** Rules 1 and 4, where an operator calls code that the planner cannot see. */
@FlashProgram
final class OtherCode extends Vertex<OtherCode> {
  @Runtime int a;
  @Runtime int b;

  static VertexSet<OtherCode> large() {
    return Graphs.large().vertices(OtherCode.class);
  }

  /** Returns a function that takes snapshots, and counts as other code. */
  static LongToIntFunction reader(VertexSet<OtherCode> all) {
    return id -> all.vertex(id).a;
  }

  @Case
  static void nextOperatorSeesAllThatTheSinkDid(VertexSet<OtherCode> all) {
    var ids = new HashSet<Object>();
    Sink sink = row -> ids.add(row[0]);
    assertEquals(6, all.local(v -> sink.row(v)).filter(v -> ids.contains(v.id())).size());
    int[] count = {0};
    Sink counter = row -> count[0]++;
    assertEquals(6, all.local(v -> counter.row(v)).filter(v -> count[0] == 6).size());
    assertEquals(
        3, all.push(Vertex::out, (u, v) -> counter.row(v)).filter(v -> count[0] == 13).size());
  }

  @Case
  static void earlierOperatorSeesNothingThatTheSinkDoes() {
    int[] count = {0};
    Sink counter = row -> count[0]++;
    large().filter(v -> count[0] == 0).local(v -> counter.row(v));
    assertEquals(Graphs.LARGE, count[0]);
  }

  @Case
  static void snapshotInsideAnOperatorShowsTheStateBefore() {
    var all = large();
    LongToIntFunction read = reader(all);
    all.local(v -> v.a = v.id() == 0 ? 1 : read.applyAsInt(v.id() - 1) + 1);
    assertEquals(Graphs.LARGE, all.sumLong(v -> v.a));
  }

  @Case
  static void snapshotInsideAnOperatorShowsWhatEarlierOnesWrote(VertexSet<OtherCode> all) {
    LongToIntFunction read = reader(all);
    assertEquals(0, read.applyAsInt(6));
    all.local(v -> v.a = 5).local(v -> v.b = read.applyAsInt(6));
    expect("5 5 5 5 5 5", all, v -> v.b);
    assertEquals(
        3,
        all.push(Vertex::out, (u, v) -> v.a = sum(1)).filter(v -> read.applyAsInt(4) == 3).size());
  }

  @Case
  static void snapshotInsideAnOperatorShowsNothingOfLaterOnes(VertexSet<OtherCode> all) {
    LongToIntFunction read = reader(all);
    assertEquals(
        6,
        all.filter(v -> read.applyAsInt(v.id() - v.in().size() / 2) == 0)
            .local(v -> v.a = 1)
            .size());
    all.push(Vertex::out, (u, v) -> v.b = min(read.applyAsInt(u.id()))).local(v -> v.a = 9);
    expect("0 1 1 1 0 0", all, v -> v.b);
  }

  @Case
  static void gatherThatTakesSnapshotsSeesNoMessage(VertexSet<OtherCode> all) {
    LongToIntFunction read = reader(all);
    all.push(Vertex::out, (u, v) -> v.a = sum(read.applyAsInt(u.id()) + 1));
    expect("0 1 3 3 0 0", all, v -> v.a);
  }

  @Case
  static void sinkThatTakesSnapshotsSeesTheStateBefore() {
    var all = large();
    long[] total = {0};
    Sink sink = row -> total[0] += all.vertex((Long) row[0]).a;
    all.local(
        v -> {
          v.a = 1;
          sink.row(v);
        });
    assertEquals(0, total[0]);
  }

  @Case
  static void allRowsComeBeforeTheExceptionOfALaterOperator() {
    int[] count = {0};
    Sink sink = row -> count[0]++;
    assertThrows(
        ArithmeticException.class,
        () -> large().local(v -> sink.row(v)).filter(v -> 1 / (v.id() - 9000) != 7).size());
    assertEquals(Graphs.LARGE, count[0]);
  }

  @Case
  static void noRowFollowsTheExceptionOfAnEarlierOperator() {
    int[] count = {0};
    Sink sink = row -> count[0]++;
    assertThrows(
        ArithmeticException.class,
        () ->
            large().filter(v -> 1 / (v.id() - 9000) != 7).push(Vertex::out, (u, v) -> sink.row(v)));
    assertEquals(0, count[0]);
  }
}
