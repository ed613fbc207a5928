package dev.flashlang.processor.semantics.programs;

import static dev.flashlang.Aggregates.list;
import static dev.flashlang.Aggregates.sum;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.flashlang.Graph;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import dev.flashlang.processor.semantics.Graphs;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Rule 7: which of several exceptions reaches the driver, and in what form. */
@FlashProgram
final class FirstFailure extends Vertex<FirstFailure> {
  @Runtime int a;
  @Runtime List<Long> heard;

  /** Has no constructor that takes a message. */
  static final class Cycle extends RuntimeException {
    private static final long serialVersionUID = 1;
    final long id;

    Cycle(long id) {
      this.id = id;
    }
  }

  /** Has a field besides its message. */
  static final class Coded extends IllegalStateException {
    private static final long serialVersionUID = 1;
    int code;

    Coded(String message) {
      super(message);
    }

    Coded(int code, Throwable cause) {
      super("coded", cause);
      this.code = code;
      addSuppressed(new IOException("on closing"));
    }
  }

  static VertexSet<FirstFailure> large() {
    return Graphs.large().vertices(FirstFailure.class);
  }

  static boolean failIf(boolean condition, String message) {
    if (condition) {
      throw new IllegalStateException(message);
    }
    return true;
  }

  static void expectMessage(String message, Runnable chain) {
    assertEquals(message, assertThrows(RuntimeException.class, chain::run).getMessage());
  }

  @Case
  static void earlierOperatorBeatsLowerVertex() {
    expectMessage(
        "one (at vertex 19000)",
        () ->
            large()
                .filter(v -> failIf(v.id() >= 19_000, "one"))
                .local(v -> v.a++)
                .filter(v -> failIf(v.id() >= 9, "two"))
                .filter(v -> failIf(true, "three"))
                .size());
    expectMessage(
        "two (at vertex 9)",
        () ->
            large()
                .filter(v -> failIf(v.id() < 0, "one"))
                .filter(v -> failIf(v.id() >= 9, "two"))
                .sumLong(v -> failIf(true, "three") ? 1 : 0));
  }

  @Case
  static void earlierOperatorWithLoopsAndMailBeatsLowerVertex() {
    expectMessage(
        "one (at vertex 15000)",
        () ->
            large()
                .local(
                    v -> {
                      for (FirstFailure w : v.out()) {
                        w.a = sum(1);
                      }
                      failIf(v.id() >= 15_000, "one");
                    })
                .filter(v -> failIf(true, "two"))
                .size());
  }

  @Case
  static void endlessLoopOfALaterCallIsStopped() {
    expectMessage(
        "two (at vertex 0)",
        () ->
            large()
                .filter(v -> failIf(v.id() < 0, "one"))
                .local(
                    v -> {
                      while (failIf(v.id() == 0, "two")) {
                        v.a++;
                      }
                    }));
  }

  @Case
  static void bodyBeatsThePushAfterIt() {
    expectMessage(
        "body (at vertex 19999)",
        () ->
            large()
                .filter(v -> failIf(v.id() == 19_999, "body"))
                .push(u -> u.out().where(v -> failIf(true, "push")))
                .size());
  }

  @Case
  static void pushBeatsTheBodyAfterIt() {
    expectMessage(
        "push (at vertex 15007)",
        () ->
            large()
                .push(u -> u.out().where(v -> failIf(u.id() == 15_007 && v.id() > 9000, "push")))
                .filter(v -> failIf(true, "body"))
                .size());
  }

  @Case
  static void pushFailsAtItsLowestSenderAndThenInTheOrderOfTheRoute() {
    long target =
        Arrays.stream(Graphs.targetsInLarge(5007)).filter(t -> t > 99).min().orElseThrow();
    expectMessage(
        "to " + target + " (at vertex 5007)",
        () ->
            large()
                .push(
                    Vertex::out,
                    (u, v) -> {
                      failIf(u.id() >= 5007 && v.id() > 99, "to " + v.id());
                      v.heard = list(u.id());
                    }));
  }

  @Case
  static void passInWhichEveryCallFailsThrowsFewExceptions() {
    var builder = Graph.builder();
    IntStream.range(0, 4000).forEach(i -> builder.addEdge(i, 7999 - i));
    var all = builder.build().vertices(FirstFailure.class);
    var calls = new AtomicInteger();
    Sink counter = row -> calls.incrementAndGet();
    expectMessage(
        "all (at vertex 0)",
        () ->
            all.push(
                Vertex::out,
                (u, v) -> {
                  counter.row(u);
                  failIf(true, "all");
                }));
    // Each target has a lower sender than the one before. A chunk throws twice.
    assertTrue(calls.get() < 1000, calls + " exceptions");
  }

  @Case
  static void exceptionWithoutAMessageConstructorArrivesItself(VertexSet<FirstFailure> all) {
    Cycle cycle =
        assertThrows(
            Cycle.class,
            () ->
                all.filter(
                        v -> {
                          throw new Cycle(v.id());
                        })
                    .size());
    assertEquals(1, cycle.id);
    assertEquals("at vertex 1", cycle.getSuppressed()[0].getMessage());
    var unparsed =
        assertThrows(
            DateTimeParseException.class,
            () -> all.sumLong(v -> LocalDate.parse(v.key()).getYear()));
    assertEquals("1", unparsed.getParsedString());
  }

  @Case
  static void uncompiledFunctionKeepsItsExceptionToo(VertexSet<FirstFailure> all) {
    Cycle cycle = assertThrows(Cycle.class, () -> failOnSnapshots(all));
    assertEquals("at vertex 1", cycle.getSuppressed()[0].getMessage());
  }

  static <P extends Vertex<P>> long failOnSnapshots(VertexSet<P> set) {
    return set.sumLong(
        v -> {
          throw new Cycle(v.id());
        });
  }

  @Case
  static void copyKeepsFieldsCauseAndSuppressedExceptions(VertexSet<FirstFailure> all) {
    var cause = new IOException("disk");
    Coded coded =
        assertThrows(
            Coded.class,
            () ->
                all.sumLong(
                    v -> {
                      throw new Coded(42, cause);
                    }));
    assertEquals("coded (at vertex 1)", coded.getMessage());
    assertEquals(42, coded.code);
    assertEquals(cause.toString(), String.valueOf(coded.getCause()));
    assertEquals("on closing", coded.getSuppressed()[0].getMessage());
  }

  @Case
  static void reusedExceptionNamesOnlyTheLastVertex(VertexSet<FirstFailure> all) {
    var reused = new Cycle(0);
    for (long id = 1; id <= 3; id++) {
      var one = all.at(id);
      assertSame(
          reused,
          assertThrows(
              Cycle.class,
              () ->
                  one.sumLong(
                      v -> {
                        throw reused;
                      })));
    }
    assertEquals(1, reused.getSuppressed().length);
    assertEquals("at vertex 3", reused.getSuppressed()[0].getMessage());
  }

  @SuppressWarnings("unchecked")
  static <T extends Throwable> int sneak(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @Case
  static void checkedExceptionArrivesItselfAndEndsARunThatWrites(VertexSet<FirstFailure> all) {
    var checked = new IOException("hidden");
    var thrown =
        assertThrows(
            IOException.class,
            () -> all.local(v -> v.a = FirstFailure.<RuntimeException>sneak(checked)));
    assertEquals("hidden", thrown.getMessage());
    assertEquals("at vertex 1", thrown.getSuppressed()[0].getMessage());
    assertThrows(IllegalStateException.class, all::first);
  }
}
