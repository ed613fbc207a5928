package dev.flashlang.internal.threaded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.Order;
import dev.flashlang.Sink;
import dev.flashlang.VertexSet;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Segment;
import dev.flashlang.kernel.Stage;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EndingTest {
  private static final int VERTICES = 40_000;
  private static final Graph GRAPH = Script.isolated(VERTICES);

  private final Script script = new Script();

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 100})
  void sumDoubleHasTheSameBitsHoweverItRuns(int stride) {
    double[] terms = new Random(2).doubles(VERTICES, -30, 30).map(Math::sinh).toArray();
    Script.Step term =
        (frame, v, position) -> {
          ((double[]) frame.values(0))[position] = terms[v];
          return v % stride == 0;
        };
    Stage.Value value = Script.value(ValueType.DOUBLE);
    int filter = script.filter(v -> v % stride == 0);
    int light = script.chain(Script.stage(script.kernel(term), Ending.SUM_DOUBLE, value));
    int heavy = script.chain(Script.stage(script.kernel(term).heavy(), Ending.SUM_DOUBLE, value));
    int pushed =
        script.chain(
            Script.push(script.action((frame, v) -> frame.reached().send(v, 0)), -1, null),
            Script.follower(script.kernel(term), Ending.SUM_DOUBLE, value));
    Set<Object> sums = new HashSet<>();
    for (Setting setting : Setting.values()) {
      setting.apply(
          () -> {
            VertexSet<Probe> all = script.start(GRAPH);
            for (int chain : List.of(light, heavy, pushed)) {
              sums.add(Script.evaluate(all, chain));
              sums.add(Script.evaluate(Script.run(all, filter), chain));
            }
          });
    }
    double uncompiled = Script.run(script.start(GRAPH), filter).sumDouble(v -> terms[(int) v.id()]);
    double compensated =
        IntStream.range(0, VERTICES).filter(v -> v % stride == 0).mapToDouble(v -> terms[v]).sum();

    assertThat(sums).containsExactly(uncompiled);
    assertThat(uncompiled / compensated).isBetween(1 - 1e-9, 1 + 1e-9);
  }

  @ParameterizedTest
  @EnumSource
  void reductionsPassOverNullVertices(Setting setting) {
    Script.Draft body =
        script.kernel(
            (frame, v, position) -> {
              ((long[]) frame.values(0))[position] = v % 2 == 0 ? -1 : VERTICES - v;
              return true;
            });
    int least = script.chain(Script.stage(body, Ending.MIN, Script.value(ValueType.VERTEX)));
    int most = script.chain(Script.stage(body, Ending.MAX, Script.value(ValueType.INT)));
    int sum = script.chain(Script.stage(body, Ending.SUM_LONG, Script.value(ValueType.LONG)));
    setting.apply(
        () -> {
          VertexSet<Probe> all = script.start(GRAPH);
          assertThat(Script.evaluate(all, least)).isEqualTo(Optional.of(all.vertex(1)));
          assertThat(Script.evaluate(all.at(2), least)).isEqualTo(Optional.empty());
          assertThat(Script.evaluate(all, most)).isEqualTo(Optional.of(VERTICES - 1));
          assertThat(Script.evaluate(all, sum)).isEqualTo(20_000L * 20_000 - 20_000);
          assertThat(Script.evaluate(all.limit(0), sum)).isEqualTo(0L);
        });
  }

  @Test
  void sumLongFailsOnlyIfTheWholeTotalDoesNotFit() {
    long[] terms = {Long.MAX_VALUE, Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE, -1};
    Script.Draft body =
        script.kernel(
            (frame, v, position) -> {
              ((long[]) frame.values(0))[position] = terms[v];
              return true;
            });
    int sum = script.chain(Script.stage(body, Ending.SUM_LONG, Script.value(ValueType.LONG)));
    VertexSet<Probe> all = script.start(Script.isolated(terms.length));

    assertThat(Script.evaluate(all, sum)).isEqualTo(-3L);
    assertThat(all.at(2).sumLong(v -> terms[2])).isEqualTo(Long.MIN_VALUE);
    assertThatThrownBy(() -> Script.evaluate(all.limit(2), sum))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> all.at(2).union(all.at(4)).sumLong(v -> terms[(int) v.id()]))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 500})
  void shadowsAreCommittedForDroppedVerticesToo(int stride) {
    int value = script.property("value", ValueType.LONG, 1L);
    Script.Draft body =
        script
            .kernel(
                (frame, v, position) -> {
                  ((long[]) frame.shadow(value))[v] = ((long[]) frame.column(value))[0] + v;
                  return false;
                })
            .shadows(value);
    int filter = script.filter(v -> v % stride == 0);
    int chain = script.chain(Script.stage(body, Ending.SET));
    VertexSet<Probe> all = script.start(GRAPH);

    assertThat(Script.run(Script.run(all, filter), chain).size()).isZero();
    assertThat(Script.column(all, value))
        .isEqualTo(
            IntStream.range(0, VERTICES).mapToObj(v -> v % stride == 0 ? v + 1L : 1).toList());
  }

  @Test
  void orderSortsByEachKeyWithNullsLastAndSurvivesFilters() {
    var random = new Random(3);
    double[] reals = random.ints(VERTICES, -20, 20).mapToDouble(i -> i / 4.0).toArray();
    List<@Nullable String> words =
        random.ints(VERTICES, 0, 30).mapToObj(i -> i == 0 ? null : "w" + i).toList();
    Script.Draft keys =
        script.kernel(
            (frame, v, position) -> {
              ((double[]) frame.values(0))[position] = reals[v];
              ((Object[]) frame.values(1))[position] = words.get(v);
              return true;
            });
    var first = new Stage.Value("real", ValueType.DOUBLE, true);
    var second = new Stage.Value("word", ValueType.OBJECT, true);
    int order = script.chain(Script.stage(keys, Ending.ORDER, first, second));
    int filter = script.filter(v -> v % 3 == 0);
    List<Integer> expected =
        IntStream.range(0, VERTICES)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(v -> -reals[v])
                    .thenComparing(words::get, Comparator.nullsLast(Comparator.reverseOrder())))
            .toList();
    VertexSet<Probe> all = script.start(GRAPH);

    for (int count : new int[] {0, 1, 17, 2000, 30_001, VERTICES}) {
      assertThat(Script.ids(Script.run(all, order).limit(count)))
          .isEqualTo(expected.subList(0, count));
    }
    assertThat(Script.run(all, order).first().id()).isEqualTo((long) expected.get(0));
    assertThat(Script.ids(Script.run(Script.run(all, order), filter)))
        .isEqualTo(expected.stream().filter(v -> v % 3 == 0).toList());
    VertexSet<Probe> uncompiled =
        all.order(Order.desc(v -> reals[(int) v.id()]), Order.desc(v -> words.get((int) v.id())));
    assertThat(Script.ids(uncompiled)).isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void groupMakesAVertexForEachKeyFromItsLowestMember(Setting setting) {
    int own = script.property("own", ValueType.INT, 0);
    int size = script.property("size", ValueType.INT, 0);
    Script.Draft key =
        script
            .kernel(
                (frame, v, position) -> {
                  ((int[]) frame.column(own))[v] = v;
                  ((long[]) frame.values(0))[position] = frame.id(v) % (int) frame.captured(0);
                  return v >= 10;
                })
            .writes(own);
    Script.Draft count =
        script
            .action(
                (frame, v) -> {
                  Segment edges = frame.adjacency(Direction.OUT).segment(v);
                  frame.outbox(0).send(frame.groupOf(v), 1 + edges.end(v) - edges.start(v));
                })
            .mails(size, Aggregate.SUM)
            .walks(Direction.OUT);
    int group =
        script.chain(
            Script.stage(key, Ending.GROUP_KEYS, Script.value(ValueType.LONG)),
            Script.stage(count, Ending.GROUPS));
    setting.apply(
        () -> {
          VertexSet<Probe> all = script.start(GRAPH);
          VertexSet<Probe> groups = Script.run(all, group, 3999);
          List<Integer> lowest = IntStream.range(10, 4009).boxed().toList();
          assertThat(Script.ids(groups)).isEqualTo(lowest);
          assertThat(Script.column(groups, own)).isEqualTo(lowest);
          assertThat(Script.column(groups, size)).containsOnly(10);
          assertThat(groups.vertex(12)).isNotEqualTo(all.vertex(12));
          assertThat(all.vertex(VERTICES - 1).isBefore(groups.first())).isTrue();
          assertThat(all.union(groups).size()).isEqualTo(VERTICES + 3999);

          VertexSet<Probe> regrouped = Script.run(groups, group, 2);
          assertThat(Script.ids(regrouped)).containsExactly(10, 11);
          assertThat(Script.column(regrouped, size)).containsExactly(2000, 1999);
          assertThat(regrouped.first().out().isEmpty()).isTrue();
        });
  }

  @Test
  void outputWritesRowsInTheOrderOfTheSet() {
    script.property("flag", ValueType.CHAR, 'x');
    Script.Draft cells =
        script.kernel(
            (frame, v, position) -> {
              ((long[]) frame.values(0))[position] = v - 1;
              ((Object[]) frame.values(1))[position] = new int[] {0, v};
              return true;
            });
    var before = new Stage.Value("before", ValueType.VERTEX, false);
    var pair = new Stage.Value("pair", ValueType.VERTICES, false);
    int output = script.chain(Script.stage(cells, Ending.OUTPUT_TO, before, pair));
    int plain = script.chain(Script.stage(null, Ending.OUTPUT_TO));
    Graph graph = Graph.builder().addEdge("a", "b").build();
    VertexSet<Probe> reversed = script.start(graph).order(Order.desc(Probe::key));
    var lines = new Lines();

    Script.run(reversed, output, lines);
    Script.run(reversed, plain, lines);
    reversed.limit(1).outputTo(lines, v -> v, Probe::in);
    reversed.edges(Probe::inE).outputTo(lines);

    assertThat(String.join(" ", lines.lines))
        .isEqualTo(
            "[before, pair] [a, [a, b]] [null, [a, a]] [id, flag] [b, x] [a, x]"
                + " [column1, column2] [b, [a]] [source, target, weight] [a, b, 1.0]");
  }

  @ParameterizedTest
  @EnumSource
  void everyRowOfAnOperatorReachesASinkThatIsNotThreadSafe(Setting setting) {
    var lines = new Lines();
    Script.Draft body = script.action((frame, v) -> frame.row(lines, new Object[] {v}));
    int chain = script.chain(Script.stage(body, Ending.SET));

    synchronized (lines) {
      setting.apply(() -> Script.run(script.start(GRAPH), chain));
    }

    assertThat(lines.lines).hasSize(VERTICES);
    assertThat(new HashSet<>(lines.lines)).hasSize(VERTICES);
  }

  private static final class Lines implements Sink {
    final List<String> lines = new ArrayList<>();

    @Override
    public void header(String... names) {
      lines.add(Arrays.toString(names));
    }

    @Override
    public void row(@Nullable Object... values) {
      lines.add(Arrays.toString(values));
    }
  }
}
