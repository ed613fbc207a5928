package dev.flashlang.integration.server;

import static dev.flashlang.Aggregates.sum;

import dev.flashlang.Graph;
import dev.flashlang.Vertex;
import dev.flashlang.annotations.FlashProgram;
import dev.flashlang.annotations.Runtime;
import java.util.concurrent.CountDownLatch;

/** Runs that never end well. Each tells {@code started} when it is under way. */
@FlashProgram
final class FailingRuns extends Vertex<FailingRuns> {
  @Runtime long value = 1;

  /** Repeats a short operator for ever. */
  static void endless(Graph graph, CountDownLatch started) {
    var all = graph.vertices(FailingRuns.class);
    while (true) {
      all.pull(Vertex::both, (v, u) -> v.value = sum(u.value));
      started.countDown();
    }
  }

  /** Spends a millisecond on each vertex, in a single operator. */
  static void slow(Graph graph, CountDownLatch started) {
    graph.vertices(FailingRuns.class).local(v -> v.value = spin(started));
  }

  /** Divides by zero while it sends to one vertex. */
  static void failing(Graph graph, long victim) {
    graph
        .vertices(FailingRuns.class)
        .push(Vertex::both, (u, v) -> v.value = sum(u.value / (v.id() - victim)));
  }

  private static long spin(CountDownLatch started) {
    started.countDown();
    long start = System.nanoTime();
    while (System.nanoTime() - start < 1_000_000) {
      Thread.onSpinWait();
    }
    return start;
  }
}
