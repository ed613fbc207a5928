package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.first;
import static dev.flashlang.Aggregates.or;
import static dev.flashlang.processor.semantics.Expect.expectIds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import dev.flashlang.processor.semantics.Graphs;

/** A set that is null throws exactly where the code uses it, whatever is moved or skipped. */
@FlashProgram
final class NullSets extends Vertex<NullSets> {
  @Runtime boolean yes;
  @Runtime int a;

  static VertexSet<NullSets> start() {
    return Graphs.sample().vertices(NullSets.class);
  }

  @Case
  static void testThatNeverRunsDoesNotThrow(VertexSet<NullSets> all) {
    VertexSet<NullSets> allowed = null;
    expectIds("", all.push(u -> u.out().where(w -> u.id() < 0).where(w -> allowed.contains(w))));
    expectIds("", all.at(6).push(u -> u.out().where(w -> allowed.isEmpty())));
  }

  @Case
  static void settledAggregateSkipsNoException() {
    VertexSet<NullSets> none = null;
    assertThrows(
        NullPointerException.class,
        () -> start().pull(Vertex::in, (v, u) -> v.yes = or(u.id() != 5 || none.contains(u))));
    assertThrows(
        NullPointerException.class,
        () ->
            start().push(Vertex::out, (u, v) -> v.a = first(u.id() != 5 ? 1 : (int) none.size())));
  }

  @Case
  static void searchSkipsNoException(VertexSet<NullSets> all) {
    VertexSet<NullSets> none = null;
    assertThrows(
        NullPointerException.class,
        () -> all.filter(v -> v.in().where(u -> u.id() != 5 || none.contains(u)).isEmpty()).size());
  }

  @Case
  static void listIsTestedBeforeItsLoopStarts(VertexSet<NullSets> all) {
    VertexSet<NullSets> none = null;
    assertThrows(
        NullPointerException.class,
        () ->
            all.sumLong(
                v -> {
                  long seen = 0;
                  for (NullSets u : v.in().where(w -> w.id() != 5 || none.contains(w))) {
                    if (++seen > 0 && u.id() == 1) {
                      break;
                    }
                  }
                  return seen;
                }));
  }

  @Case
  static void routeOfANullSetThrowsInBothDirections(VertexSet<NullSets> all) {
    VertexSet<NullSets> none = null;
    assertThrows(
        NullPointerException.class, () -> all.push(u -> none.isEmpty() ? u.out() : u.out()).size());
  }

  @Case
  static void setThatIsThereFiltersALoop(VertexSet<NullSets> all) {
    var some = all.at(1).union(all.at(5));
    long found =
        all.sumLong(
            v -> {
              long ids = 0;
              for (NullSets u : v.in().where(w -> some.contains(w))) {
                ids += u.id();
              }
              return ids;
            });
    assertEquals(7, found);
  }

  @Case
  static void setOfAnotherRunIsRefusedEvenIfNoVertexReachesIt(VertexSet<NullSets> all) {
    var other = start();
    assertThrows(
        IllegalArgumentException.class,
        () -> all.filter(v -> v.id() < 0).filter(v -> other.contains(v)).size());
  }
}
