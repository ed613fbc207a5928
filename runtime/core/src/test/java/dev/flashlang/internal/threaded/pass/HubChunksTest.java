package dev.flashlang.internal.threaded.pass;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.engine.set.UnsortedSet;
import dev.flashlang.internal.storage.Degrees;
import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.message.MessageBuffers;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Descriptions;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Segment;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes its chunks from a {@link Chunker}, so that it also tests where that finds the hubs. */
class HubChunksTest {
  private static final int VERTICES = 30_000;

  /** At both ends of the graph and of a span, next to each other, and alone. */
  private static final Set<Integer> HUBS = Set.of(0, 1, 2, 63, 64, 700, 2047, 2048, VERTICES - 1);

  private static final GraphData GRAPH = graph();

  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "3, true", "3, false", "500, true"})
  void everyVertexAndEveryEdgeComesOnceAndInOrder(int grain, boolean splits) {
    List<int[]> sets =
        List.of(
            IntStream.range(0, VERTICES).toArray(),
            IntStream.range(0, VERTICES).filter(v -> v % 3 != 1).toArray(),
            IntStream.range(0, VERTICES).filter(v -> v % 100 == 0 || HUBS.contains(v)).toArray(),
            new int[] {1, 5, 64, 65},
            new int[] {700});
    for (int[] members : sets) {
      check(IndexSets.ofSorted(members, VERTICES), members, BatchOrder.ASCENDING, grain, splits);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "3, true"})
  void anUnsortedSetKeepsItsOwnOrderWhereAnyWillDo(int grain, boolean splits) {
    int[] members = {900, 2048, 5, 0, 64, 7, 8, 9, 3, VERTICES - 1, 12, 11, 2};
    int[] ascending = IntStream.of(members).sorted().toArray();

    check(UnsortedSet.of(members, VERTICES), members, BatchOrder.ANY, grain, splits);
    check(UnsortedSet.of(members, VERTICES), ascending, BatchOrder.ASCENDING, grain, splits);
  }

  private static void check(
      IndexSet set, int[] expected, BatchOrder order, int grain, boolean splits) {
    var state = new RunState(Descriptions.program(), GRAPH);
    var tuning = new Tuning(Tuning.Choice.AUTO, grain);
    var sequence =
        new KernelSequence(
            state.program(),
            List.of(Descriptions.kernel(Purity.TOTAL)),
            null,
            false,
            Direction.OUT,
            splits);
    var frame =
        new WorkerFrame(
            0, new SharedFrameState(state, new NoObjects(), tuning), new MessageBuffers(0));
    Chunks chunks = new Chunker(state, tuning).cut(sequence, set, order);

    LongStream.Builder edges = LongStream.builder();
    for (int chunk = 0; chunk < chunks.count; chunk++) {
      frame.startChunk(chunk);
      int count = chunks.read(chunk, frame);
      // As a sequence does when it runs.
      frame.vertices += count;
      for (int i = 0; i < count; i++) {
        int vertex = frame.batch[i];
        Segment segment = GRAPH.adjacency(Direction.OUT, false).segment(vertex);
        int from = segment.start(vertex) + frame.firstEntry();
        int to = segment.start(vertex) + Math.min(degree(vertex), frame.entryLimit());
        if (HUBS.contains(vertex)) {
          assertThat(count).isOne();
          assertThat(to - from).isBetween(1, splits ? tuning.hubDegree() : degree(vertex));
        }
        IntStream.range(from, to).forEach(at -> edges.add(edge(vertex, segment.targets()[at])));
      }
      frame.endChunk();
    }

    // Every vertex has an edge, so the edges also show the order of the vertices.
    assertThat(edges.build().toArray())
        .isEqualTo(
            IntStream.of(expected)
                .boxed()
                .flatMapToLong(u -> IntStream.range(0, degree(u)).mapToLong(v -> edge(u, v)))
                .toArray());
    assertThat(frame.vertices).isEqualTo(expected.length);
  }

  private static long edge(int source, int target) {
    return (long) source * VERTICES + target;
  }

  /** One hub's edges fill a whole number of parts. */
  private static int degree(int vertex) {
    if (vertex == 700) {
      return 3 * Degrees.HUB / 2;
    }
    return HUBS.contains(vertex) ? Degrees.HUB + 1 + vertex % 7 : 1 + vertex % 4;
  }

  private static GraphData graph() {
    var builder = new GraphBuilder();
    for (int u = 0; u < VERTICES; u++) {
      for (int v = 0; v < degree(u); v++) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }

  private static final class NoObjects implements DriverObjects<IndexSet> {
    @Override
    public int vertex(@Nullable Object snapshot) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int[] vertices(Object route) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Members members(Object vertexSet) {
      throw new UnsupportedOperationException();
    }

    @Override
    public IndexSet set(Object vertexSet) {
      throw new UnsupportedOperationException();
    }
  }
}
