package dev.flashlang.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.flashlang.Graph;
import dev.flashlang.algorithms.connectivity.Bridges;
import dev.flashlang.algorithms.testing.Multigraphs;
import dev.flashlang.algorithms.traversal.BreadthFirstSearch;
import java.lang.management.ManagementFactory;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** A path takes a round for each vertex, so it shows any cost of a round that grows with n. */
class LongPathTest {
  @Test
  void aSearchReachesTheFarEndInRoundsOfFlatMemory() {
    assertFlat(path -> BreadthFirstSearch.run(path, 0).vertex(path.vertexCount() - 1).depth);
  }

  @Test
  void everyEdgeIsFoundToBeABridgeInRoundsOfFlatMemory() {
    assertFlat(path -> Bridges.run(path).size());
  }

  private static void assertFlat(ToLongFunction<Graph> countEdges) {
    bytesForEachVertex(countEdges, 10); // loads the classes
    double onShortPath = bytesForEachVertex(countEdges, 5_000);
    assertThat(bytesForEachVertex(countEdges, 100_000)).isPositive().isLessThan(2 * onShortPath);
  }

  private static double bytesForEachVertex(ToLongFunction<Graph> countEdges, int length) {
    Graph path = Multigraphs.path(length, false).toGraph();
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long edges = EngineSetting.SERIAL.apply(() -> countEdges.applyAsLong(path));
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(edges).isEqualTo(length - 1);
    return (double) allocated / length;
  }
}
