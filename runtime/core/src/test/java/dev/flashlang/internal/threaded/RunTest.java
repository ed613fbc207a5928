package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.flashlang.Graph;
import dev.flashlang.ProgressListener;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.ValueType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(60)
class RunTest {
  private static final int VERTICES = 20_000;
  private static final Graph GRAPH = Script.isolated(VERTICES);

  private final Script script = new Script();
  private final int total = script.property("total", ValueType.INT, 0);
  private final int count =
      script.chain(
          Script.stage(
              script.action((frame, v) -> frame.outbox(0).send(0, 1)).mails(total, Aggregate.SUM),
              Ending.SET));

  @ParameterizedTest
  @EnumSource
  void theLowestFailureReachesTheCallerWithItsClassStackAndVertex(Setting setting) {
    // A division by zero would not do: once it is hot, the JVM throws it without message or stack.
    int failing =
        script.filter(
            v -> {
              if (v % 3000 == 2999) {
                throw new ArithmeticException("no good");
              }
              return true;
            });
    setting.apply(
        () -> {
          VertexSet<Probe> all = script.start(GRAPH);
          Throwable thrown = catchThrowable(() -> Script.run(all, failing));
          assertThat(thrown)
              .isExactlyInstanceOf(ArithmeticException.class)
              .hasMessage("no good (at vertex 2999)")
              .hasCauseExactlyInstanceOf(ArithmeticException.class);
          assertThat(thrown.getStackTrace()[0].getFileName()).isEqualTo("RunTest.java");
          assertThat(Script.run(all, count).first().get(total)).isEqualTo(VERTICES);
        });
  }

  @Test
  void anExceptionWithoutAPlainConstructorStillNamesTheVertex() {
    Script.Draft body =
        script.action(
            (frame, v) -> {
              throw (RuntimeException) frame.captured(0);
            });
    int chain = script.chain(Script.stage(body, Ending.SET));
    VertexSet<Probe> one = script.start(GRAPH).at(7);
    var odd = new RuntimeException("odd") {};

    assertThatThrownBy(() -> Script.run(one, chain, odd)).isSameAs(odd);
    assertThat(odd.getSuppressed())
        .extracting(Throwable::getMessage)
        .containsExactly("at vertex 7");
    assertThatThrownBy(() -> Script.run(one, chain, new UncheckedIOException(new IOException())))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("(at vertex 7)");
  }

  @Test
  void aFailureWhileWritingEndsThatRunAlone() {
    Script.Draft body = script.action((frame, v) -> Integer.parseInt("x")).writes(total);
    int failing = script.chain(Script.stage(body, Ending.SET));
    VertexSet<Probe> all = script.start(GRAPH);

    Throwable thrown = catchThrowable(() -> Script.run(all, failing));

    assertThat(thrown).isInstanceOf(NumberFormatException.class);
    assertThatThrownBy(() -> Script.run(all, count)).hasCauseReference(thrown);
    assertThatThrownBy(all::first).isInstanceOf(IllegalStateException.class);
    assertThat(Script.run(script.start(GRAPH), count).first().get(total)).isEqualTo(VERTICES);
  }

  @Test
  void anInterruptStopsKernelsThatWouldNeverEnd() throws Exception {
    var started = new CountDownLatch(1);
    Script.Draft endless =
        script.action(
            (frame, v) -> {
              started.countDown();
              while (true) {
                frame.poll();
              }
            });
    int chain = script.chain(Script.stage(endless.heavy(), Ending.SET));
    VertexSet<Probe> all = script.start(GRAPH);
    var outcome = new CompletableFuture<List<Object>>();
    var caller =
        new Thread(
            () ->
                outcome.complete(
                    List.of(catchThrowable(() -> Script.run(all, chain)), Thread.interrupted())));

    caller.start();
    started.await();
    caller.interrupt();

    assertThat(outcome.get().get(0)).isInstanceOf(CancellationException.class);
    assertThat(outcome.get().get(1)).isEqualTo(true);
    assertThat(Script.run(all, count).first().get(total)).isEqualTo(VERTICES);
  }

  @Test
  void manyThreadsShareOneGraphAndEvenOneRun() {
    int even = script.filter(v -> v % 2 == 0);
    Setting.SHARED_WAVES.apply(
        () -> {
          VertexSet<Probe> shared = script.start(GRAPH);
          List<CompletableFuture<List<Object>>> results =
              IntStream.range(0, 8)
                  .mapToObj(
                      i ->
                          CompletableFuture.supplyAsync(
                              () ->
                                  List.of(
                                      Script.run(GRAPH.vertices(Probe.class), count)
                                          .first()
                                          .get(total),
                                      Script.run(shared, even).size()),
                              task -> new Thread(task).start()))
                  .toList();
          assertThat(results.stream().map(CompletableFuture::join))
              .containsOnly(List.of(VERTICES, VERTICES / 2L));
        });
  }

  @Test
  void anOperatorInsideAnOperatorIsRefusedOnEveryThread() {
    Script.Draft body =
        script.action(
            (frame, v) -> {
              if (v > VERTICES / 2) {
                ((Runnable) frame.captured(0)).run();
              }
            });
    int chain = script.chain(Script.stage(body, Ending.SET));
    Setting.SHARED_WAVES.apply(
        () -> {
          VertexSet<Probe> all = script.start(GRAPH);
          Runnable nested = () -> Script.run(all, count);
          assertThatThrownBy(() -> Script.run(all, chain, nested))
              .hasMessageContaining("from inside another operator");
        });
  }

  @Test
  void nothingKeepsADroppedRun() throws InterruptedException {
    List<WeakReference<Object>> columns = new ArrayList<>();
    Script.Draft leak =
        script.action((frame, v) -> columns.add(new WeakReference<>(frame.column(total))));
    int chain = script.chain(Script.stage(leak, Ending.SET));
    Setting.SHARED_WAVES.apply(
        () -> Script.run(Script.run(script.start(GRAPH), count).at(0), chain).first());

    for (int attempt = 0; attempt < 50 && columns.get(0).get() != null; attempt++) {
      System.gc();
      Thread.sleep(10);
    }

    assertThat(columns.get(0).get()).isNull();
  }

  @Test
  void theListenerHearsEachChainsRoundsThroughViews() {
    int none = script.filter(v -> false);
    List<String> heard = new ArrayList<>();
    var listener =
        new ProgressListener() {
          @Override
          public void ran(long round, long vertices) {
            heard.add(round + ":" + vertices);
          }
        };
    VertexSet<Probe> all = script.start(Script.isolated(3).withListener(listener).undirected());

    Script.run(Script.run(Script.run(all, count), none), count);

    assertThat(heard).containsExactly("1:3", "1:3", "2:0");
  }
}
