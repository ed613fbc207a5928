package dev.flashlang.integration.server;

import dev.flashlang.Graph;
import dev.flashlang.Workers;
import dev.flashlang.io.Generators;
import java.lang.management.ManagementFactory;

/**
 * Imitates a long-lived server in a JVM of its own: it runs a program as often as its argument
 * says, prints the live heap and the threads after a tenth of the runs and at the end, and returns
 * from {@code main}.
 */
final class SoakProcess {
  private SoakProcess() {}

  public static void main(String[] arguments) {
    int runs = Integer.parseInt(arguments[0]);
    Workers.setCount(4);
    Graph small = Generators.uniform(7);
    Graph large = Generators.uniform(14);
    for (int run = 1; run <= runs; run++) {
      Graph graph = run % 50 == 0 ? large : small;
      if (run % 7 == 0) {
        fail(graph);
      } else if (HopCounts.run(graph, run % 100).vertex(run % 100).hops != 0) {
        throw new AssertionError("run " + run + " is wrong");
      }
      if (run == runs / 10 || run == runs) {
        System.gc();
        System.out.println(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        System.out.println(workers());
      }
    }
  }

  private static void fail(Graph graph) {
    try {
      FailingRuns.failing(graph, 5);
    } catch (ArithmeticException expected) {
      return;
    }
    throw new AssertionError("the run did not fail");
  }

  private static long workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("flash-"))
        .count();
  }
}
