package dev.flashlang.integration.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.Workers;
import dev.flashlang.integration.support.Folders;
import dev.flashlang.integration.support.Jdk;
import dev.flashlang.integration.support.ProcessResult;
import dev.flashlang.jgrapht.JGraphTReader;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.AsUndirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Flash inside a process that lives long and serves many callers. */
@Timeout(120)
class ServerTest {
  private static final int VERTICES = 30_000;
  private static final int CALLERS = 8;
  private static final org.jgrapht.Graph<Integer, DefaultEdge> NETWORK = network();

  /** New for each test, so that callers race to build its incoming edges. */
  private final Graph graph = JGraphTReader.from(NETWORK).read().graph();

  private final int workers = Workers.count();
  private final ExecutorService callers = Executors.newCachedThreadPool();

  @BeforeEach
  void useSeveralWorkers() {
    Workers.setCount(4);
  }

  @AfterEach
  void stopCallers() {
    callers.shutdownNow();
    Workers.setCount(workers);
  }

  @Test
  void manyRunsShareOneGraphWhileOthersFailOrNeverEnd() throws Exception {
    var together = new CyclicBarrier(CALLERS);
    var results = new ArrayList<Future<?>>();
    for (int caller = 0; caller < CALLERS; caller++) {
      int source = caller;
      List<Integer> expected = hopsByJGraphT(source);
      results.add(
          callers.submit(
              () -> {
                together.await();
                for (int run = 0; run < 10; run++) {
                  assertThat(hops(source)).isEqualTo(expected);
                  assertThatThrownBy(() -> FailingRuns.failing(graph, source))
                      .isInstanceOf(ArithmeticException.class);
                }
                return null;
              }));
    }
    callers.execute(
        new FutureTask<>(() -> FailingRuns.endless(graph, new CountDownLatch(1)), null));

    for (Future<?> result : results) {
      result.get();
    }
  }

  @Test
  void anInterruptEndsAnEndlessLoopWithinASecond() throws Exception {
    assertCancels(FailingRuns::endless);
  }

  @Test
  void anInterruptEndsOneLongOperatorWithinASecond() throws Exception {
    assertCancels(FailingRuns::slow);
  }

  @Test
  void aFailureNamesItsLineAndLeavesGraphAndWorkersUsable() {
    assertThatThrownBy(() -> FailingRuns.failing(graph, 17))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("at vertex")
        .hasStackTraceContaining("(FailingRuns.java:");

    assertThat(hops(17)).isEqualTo(hopsByJGraphT(17));
  }

  /** The process would not end if a worker kept it alive. */
  @Test
  void memoryAndThreadsStayFlatOverTenThousandRunsAndTheJvmEnds() throws IOException {
    String classPath = System.getProperty("java.class.path");
    var options = List.of("-Xmx96m", "-XX:+UseSerialGC", "-XX:MarkSweepDeadRatio=0");

    ProcessResult soak =
        Jdk.CURRENT.run(
            Path.of("."), "java", options, "-cp", classPath, SoakProcess.class.getName(), 10_000);

    List<Long> figures = soak.lines().stream().map(Long::valueOf).toList();
    System.out.println("heap and workers after 1,000 and 10,000 runs: " + figures);
    assertThat(figures.get(2) - figures.get(0)).as("growth in bytes").isLessThan(100_000);
    assertThat(figures.get(3)).as("workers").isEqualTo(figures.get(1)).isEqualTo(3);
  }

  @Test
  void anApplicationCanBeUnloadedWhileTheRuntimeStays() throws Exception {
    WeakReference<ClassLoader> application = runInALoaderOfItsOwn();

    for (int attempt = 0; attempt < 20 && application.get() != null; attempt++) {
      System.gc();
      Thread.sleep(20);
    }

    assertThat(application.get()).isNull();
  }

  private WeakReference<ClassLoader> runInALoaderOfItsOwn() throws Exception {
    URL[] classes = {Folders.locationOf(HopCounts.class).toUri().toURL()};
    try (var loader =
        new URLClassLoader(classes, HopCounts.class.getClassLoader()) {
          Class<?> defineAgain(Class<?> type) throws ClassNotFoundException {
            return findClass(type.getName());
          }
        }) {
      // More workers than before, so that the application's own call starts some.
      Workers.setCount(6);
      Method run =
          loader.defineAgain(HopCounts.class).getDeclaredMethod("run", Graph.class, long.class);
      run.setAccessible(true);
      assertThat(((VertexSet<?>) run.invoke(null, graph, 0L)).first().getClass().getClassLoader())
          .isSameAs(loader);
      return new WeakReference<>(loader);
    }
  }

  private void assertCancels(BiConsumer<Graph, CountDownLatch> program) throws Exception {
    var started = new CountDownLatch(200);
    var run = new FutureTask<>(() -> program.accept(graph, started), null);
    var caller = new Thread(run);
    caller.setDaemon(true);
    caller.start();
    started.await();

    caller.interrupt();

    assertThatThrownBy(() -> run.get(1, TimeUnit.SECONDS))
        .hasCauseInstanceOf(CancellationException.class);
    assertThat(hops(0)).isEqualTo(hopsByJGraphT(0));
  }

  private List<Integer> hops(int source) {
    return HopCounts.run(graph, source).stream().map(v -> v.hops).toList();
  }

  private static List<Integer> hopsByJGraphT(int source) {
    var paths = new BFSShortestPath<>(new AsUndirectedGraph<>(NETWORK)).getPaths(source);
    return NETWORK.vertexSet().stream().map(v -> (int) paths.getWeight(v)).toList();
  }

  /** Returns a ring with random chords. */
  private static org.jgrapht.Graph<Integer, DefaultEdge> network() {
    var network = new DirectedPseudograph<Integer, DefaultEdge>(DefaultEdge.class);
    var random = new Random(1);
    IntStream.range(0, VERTICES).forEach(network::addVertex);
    for (int v = 0; v < VERTICES; v++) {
      network.addEdge(v, (v + 1) % VERTICES);
      network.addEdge(v, random.nextInt(VERTICES));
      network.addEdge(v, random.nextInt(VERTICES));
    }
    return network;
  }
}
