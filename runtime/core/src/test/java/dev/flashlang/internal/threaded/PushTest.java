package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PushTest {
  private static final int VERTICES = 9000;
  private static final List<List<Integer>> TARGETS = randomTargets();
  private static final Graph GRAPH = graph();
  private static final Set<Integer> REACHABLE =
      TARGETS.stream().flatMap(List::stream).collect(Collectors.toSet());

  private final Script script = new Script();

  @ParameterizedTest
  @EnumSource
  void searchGivesTheSameDepthsInEitherDirection(Setting setting) {
    int depth = script.property("depth", ValueType.INT, -1);
    int offer = script.property("offer", ValueType.INT, 0);
    Script.Draft settle =
        script
            .kernel(
                (frame, v, position) -> {
                  int[] depths = (int[]) frame.column(depth);
                  boolean isNew = depths[v] < 0;
                  depths[v] = isNew ? ((int[]) frame.column(offer))[v] : depths[v];
                  return isNew;
                })
            .reads(offer)
            .writes(depth);
    Script.Draft scatter =
        script
            .action(
                (frame, u) -> {
                  for (int v : neighbours(frame, Direction.OUT, u)) {
                    frame.outbox(0).send(v, (int) frame.captured(0));
                  }
                })
            .mails(offer, Aggregate.MIN)
            .walks(Direction.OUT);
    Script.Draft gather =
        script
            .kernel(
                (frame, v, position) -> {
                  ((int[]) frame.column(offer))[v] = (int) frame.captured(0);
                  return hasSender(frame, v);
                })
            .writes(offer)
            .walks(Direction.IN);
    int begin = script.chain(Script.stage(settle, Ending.SET));
    int step = script.chain(Script.push(scatter, 0, gather), Script.follower(settle, Ending.SET));
    setting.apply(
        () -> {
          VertexSet<Probe> all = script.start(GRAPH);
          VertexSet<Probe> frontier = Script.run(all.at(0), begin);
          for (int round = 1; !frontier.isEmpty(); round++) {
            frontier = Script.run(frontier, step, round);
          }
          assertThat(Script.column(all, depth)).isEqualTo(serialDepths());
        });
  }

  @Test
  void onlyALargeFrontierGathersAndOnlyWhereEdgesLead() {
    var gathered = new AtomicInteger();
    Script.Draft scatter =
        script.action((frame, u) -> frame.reached().send(u, 0)).walks(Direction.OUT);
    Script.Draft gather = script.action((frame, v) -> gathered.incrementAndGet());
    int chain = script.chain(Script.push(scatter, -1, gather));
    VertexSet<Probe> all = script.start(GRAPH);

    Script.run(all.limit(50), chain);
    assertThat(gathered).hasValue(0);
    Script.run(all, chain);
    assertThat(gathered).hasValue(REACHABLE.size()).hasValueLessThan(VERTICES);
  }

  @ParameterizedTest
  @EnumSource
  void reportedTargetsAreReachedButKeepTheirValues(Setting setting) {
    int count = script.property("count", ValueType.INT, 9);
    Script.Draft scatter =
        script
            .action(
                (frame, u) -> {
                  frame.reached().send(u / 3 * 3, 0);
                  frame.outbox(0).send(u / 2 * 2, 1);
                })
            .mails(count, Aggregate.SUM);
    int chain = script.chain(Script.push(scatter, 0, null));
    setting.apply(
        () -> {
          VertexSet<Probe> reached = Script.run(script.start(GRAPH), chain);
          List<Integer> expected =
              IntStream.range(0, VERTICES).filter(v -> v % 2 == 0 || v % 3 == 0).boxed().toList();
          assertThat(Script.ids(reached)).isEqualTo(expected);
          assertThat(Script.column(reached, count))
              .isEqualTo(expected.stream().map(v -> v % 2 == 0 ? 2 : 9).toList());
        });
  }

  @Test
  void aGatherCommitsShadowsOnlyWhereItReached() {
    int mark = script.property("mark", ValueType.INT, 1);
    Script.Draft gather =
        script
            .kernel(
                (frame, v, position) -> {
                  ((int[]) frame.shadow(mark))[v] = 2;
                  return v % 5 == 0;
                })
            .shadows(mark);
    Script.Draft scatter = script.action((frame, u) -> {}).walks(Direction.OUT);
    int chain = script.chain(Script.push(scatter, -1, gather));
    VertexSet<Probe> all = script.start(GRAPH);

    Script.run(all, chain);

    assertThat(Script.column(all, mark))
        .isEqualTo(
            IntStream.range(0, VERTICES)
                .mapToObj(v -> v % 5 == 0 && REACHABLE.contains(v) ? 2 : 1)
                .toList());
  }

  @ParameterizedTest
  @EnumSource
  void theLowerEndWinsAnEdgeThatBothAssign(Setting setting) {
    int owner = script.add(new Property("owner", 1, ValueType.LONG, true, null, null, null), -1L);
    Script.Draft assign =
        script
            .action(
                (frame, v) -> {
                  Segment segment = frame.adjacency(Direction.BOTH).segment(v);
                  for (int i = segment.start(v); i < segment.end(v); i++) {
                    frame.outbox(0).send(segment.edgeId(i), (long) v);
                    frame.reached().send(segment.edgeId(i), 0);
                  }
                })
            .mails(owner, Aggregate.ASSIGN)
            .walks(Direction.BOTH);
    var push = new Stage.Push(assign.build(), -1, null, null, false, false);
    int chain =
        script.chain(new Stage("", null, false, false, false, push, Ending.EDGES, List.of(), 1));
    setting.apply(
        () -> {
          var edges = (EdgeSet<?>) Script.evaluate(script.start(GRAPH), chain);
          assertThat(edges.size()).isEqualTo(GRAPH.edgeCount());
          assertThat(edges.stream().map(Probe.Link.class::cast))
              .allMatch(e -> e.fields.get(owner).equals(Math.min(e.src().id(), e.dst().id())));
        });
  }

  @ParameterizedTest
  @EnumSource
  void theLowestTargetThatFailsAfterALargeScatterIsReported(Setting setting) {
    // With more than 64 blocks of 4,096 targets, the first bucket of a deal also has block 127.
    int lower = 5 * 4096;
    int higher = 127 * 4096;
    int count = script.property("count", ValueType.INT, 0);
    Script.Draft scatter =
        script
            .action((frame, u) -> frame.outbox(0).send(u % 128 * 4096, 1))
            .mails(count, Aggregate.SUM);
    Script.Draft fail =
        script.action(
            (frame, v) -> {
              if (v == lower || v == higher) {
                throw new IllegalStateException("vertex " + v);
              }
            });
    int chain = script.chain(Script.push(scatter, 0, null), Script.follower(fail, Ending.SET));
    Graph graph = Script.isolated(higher + 1);
    setting.apply(
        () ->
            assertThatThrownBy(() -> Script.run(script.start(graph), chain))
                .hasStackTraceContaining("IllegalStateException: vertex " + lower));
  }

  private static int[] neighbours(Frame frame, Direction direction, int vertex) {
    Segment segment = frame.adjacency(direction).segment(vertex);
    return IntStream.range(segment.start(vertex), segment.end(vertex))
        .map(i -> segment.targets()[i])
        .toArray();
  }

  private static boolean hasSender(Frame frame, int vertex) {
    long[] frontier = frame.frontier();
    return IntStream.of(neighbours(frame, Direction.IN, vertex))
        .anyMatch(u -> frontier == null || (frontier[u >>> 6] & 1L << u) != 0);
  }

  private static List<Integer> serialDepths() {
    List<Integer> depths = new ArrayList<>(Collections.nCopies(VERTICES, -1));
    depths.set(0, 0);
    var queue = new ArrayDeque<>(List.of(0));
    while (!queue.isEmpty()) {
      int u = queue.remove();
      for (int v : TARGETS.get(u)) {
        if (depths.get(v) < 0) {
          depths.set(v, depths.get(u) + 1);
          queue.add(v);
        }
      }
    }
    return depths;
  }

  private static List<List<Integer>> randomTargets() {
    var random = new Random(1);
    return IntStream.range(0, VERTICES)
        .mapToObj(u -> random.ints(u == 77 ? 40_000 : 2, 0, VERTICES - 99).boxed().toList())
        .toList();
  }

  private static Graph graph() {
    Graph.Builder builder = Graph.builder();
    for (int u = 0; u < VERTICES; u++) {
      for (int v : TARGETS.get(u)) {
        builder.addEdge(u, v);
      }
    }
    return builder.build();
  }
}
