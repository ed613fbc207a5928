package dev.flashlang.processor.semantics.programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import dev.flashlang.processor.semantics.Case;
import dev.flashlang.processor.semantics.Graphs;
import dev.flashlang.processor.semantics.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/** What a sink gets from operators, and from which threads. */
@FlashProgram
final class SinkCalls extends Vertex<SinkCalls> {
  @Runtime int a;

  /** Counts without a lock, and gives other threads time to interfere. */
  static class Counting implements Sink {
    final int[] count;

    Counting(int[] count) {
      this.count = count;
    }

    @Override
    public void row(Object... values) {
      int before = count[0];
      Thread.onSpinWait();
      count[0] = before + 1;
    }

    @Override
    public void header(String... names) {
      row();
    }
  }

  /** Calls sinks in ways that the compiler does not lower. */
  interface Callers {
    static LongConsumer byCall(Counting sink) {
      return id -> sink.row(id);
    }

    static Consumer<Object[]> byReference(Counting sink) {
      return sink::row;
    }

    static BiConsumer<Counting, Object[]> byUnboundReference() {
      return Counting::row;
    }

    static void fromOtherThreads(Sink sink) {
      IntStream.range(0, 2000).parallel().forEach(i -> sink.row(i));
    }

    static LongToIntFunction withOwnSink() {
      return id -> {
        int[] count = {0};
        Sink own = new Counting(count);
        own.row(id);
        return count[0];
      };
    }
  }

  static VertexSet<SinkCalls> large() {
    return Graphs.large().vertices(SinkCalls.class);
  }

  @Case
  static void rowIsWhatItWasAtTheCall(VertexSet<SinkCalls> all) {
    var kept = new ArrayList<Object[]>();
    Sink sink = kept::add;
    all.at(1)
        .local(
            v -> {
              var row = new Object[5];
              var path = new ArrayList<long[]>();
              var text = new StringBuilder();
              var map = new TreeMap<Long, BitSet>();
              var bits = new BitSet();
              for (SinkCalls w : v.out()) {
                path.add(new long[] {w.id()});
                bits.set((int) w.id());
                map.put(w.id(), bits);
                row[0] = w.id();
                row[1] = path;
                row[2] = text.append(w.key());
                row[3] = map;
                row[4] = path.subList(0, 0);
                sink.row(row);
                path.get(0)[0]++;
              }
            });
    Object[] first = kept.get(0);
    assertEquals("2 2 {2={2}} []", first[0] + " " + first[2] + " " + first[3] + " " + first[4]);
    assertEquals("[[2]]", Arrays.deepToString(((ArrayList<?>) first[1]).toArray()));
    assertEquals(TreeMap.class, first[3].getClass());
    assertEquals(3L, kept.get(1)[0]);
  }

  @Case
  static void rowWithAnyOtherObjectReachesTheSinkAtOnce(VertexSet<SinkCalls> all) {
    var rows = new Rows();
    Sink sink = rows;
    all.at(1)
        .local(
            v -> {
              var counter = new AtomicInteger();
              sink.row("start");
              for (SinkCalls w : v.out()) {
                counter.addAndGet((int) w.id());
                sink.row(List.of(counter));
              }
            });
    assertEquals(List.of("start", "[2]", "[5]"), rows.inOrder());
  }

  @Case
  static void otherCodeCallsTheSinksOfARunFromOneThreadAtATime() {
    int[] count = {0};
    var one = new Counting(count);
    var other = new Counting(count);
    LongConsumer call = Callers.byCall(one);
    Consumer<Object[]> reference = Callers.byReference(other);
    BiConsumer<Counting, Object[]> unbound = Callers.byUnboundReference();
    Sink plain = other;
    large()
        .local(
            v -> {
              call.accept(v.id());
              reference.accept(new Object[0]);
              unbound.accept(one, new Object[0]);
              plain.header("x");
              plain.row(v);
            });
    assertEquals(5 * Graphs.LARGE, count[0]);
  }

  @Case
  static void lentSinkWorksFromOtherThreads(VertexSet<SinkCalls> all) {
    int[] count = {0};
    Sink sink = new Counting(count);
    all.local(v -> Callers.fromOtherThreads(sink));
    assertEquals(12_000, count[0]);
  }

  @Case
  static void lentSinkIsStillSafeAfterItsOperator(VertexSet<SinkCalls> all) {
    int[] count = {0};
    Sink sink = new Counting(count);
    var kept = new ArrayList<Sink>();
    Sink keeper = row -> kept.add(((Holder) row[0]).sink());
    all.at(1).local(v -> keeper.row(new Holder(sink)));
    kept.get(0).row();
    assertEquals(1, count[0]);
  }

  record Holder(Sink sink) {}

  @Case
  static void sinkThatACallMakesIsUpToDate(VertexSet<SinkCalls> all) {
    LongToIntFunction function = Callers.withOwnSink();
    assertEquals(6, all.sumLong(v -> function.applyAsInt(v.id())));
    long rows =
        all.sumLong(
            v -> {
              int[] count = {0};
              Sink own = new Counting(count);
              own.row(v);
              return count[0];
            });
    assertEquals(6, rows);
  }

  @Case
  static void exceptionOfASinkIsNeitherCaughtByACallNorBlamedOnOne() {
    var full = new IllegalStateException("full");
    Sink sink =
        row -> {
          if (row[0].equals(3L)) {
            throw full;
          }
        };
    var thrown =
        assertThrows(
            IllegalStateException.class,
            () ->
                large()
                    .local(
                        v -> {
                          try {
                            sink.row(v);
                          } catch (Throwable e) {
                            v.a++;
                          }
                        }));
    assertSame(full, thrown);
    assertEquals(0, full.getSuppressed().length);
  }
}
