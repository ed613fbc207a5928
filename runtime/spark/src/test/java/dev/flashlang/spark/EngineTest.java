package dev.flashlang.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.algorithms.traversal.RandomWalks;
import dev.flashlang.io.Generators;
import dev.flashlang.spark.testing.Answers;
import dev.flashlang.spark.testing.LocalSpark;
import dev.flashlang.spark.testing.Samples;
import dev.flashlang.spark.testing.Stages;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.LongUnaryOperator;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to running in partitions. */
class EngineTest {
  private static final Graph MIXED = Samples.mixed(14, 30, true);

  @ParameterizedTest
  @ValueSource(longs = {1, 1 << 20})
  void borrowingCountsEachWriteMessageAndRowOnce(long budget) {
    LocalSpark.with(
        "spark.flash.borrowBytes",
        budget,
        () ->
            Answers.assertSameOnSpark(
                Samples.mixed(10, 16, true),
                graph -> {
                  List<String> rows = new ArrayList<>();
                  VertexSet<Probe> all = Probe.wander(graph, row -> rows.add(Arrays.toString(row)));
                  return List.of(all, rows.stream().sorted().toList());
                }));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void borrowedEdgesHaveTheirIdsLabelsAndProperties(boolean directed) {
    Answers.assertSameOnSpark(Samples.mixed(14, 30, directed), Probe::loadSecondHops);
  }

  @Test
  void groupsJoinTheRunLikeAnyVertex() {
    Answers.assertSameOnSpark(MIXED, Probe::regroup);
  }

  @Test
  void partitionsMayOutnumberTheVertices() {
    Graph graph = Samples.path(3);
    Answers.assertSame(
        Probe.regroup(SparkGraphs.distribute(LocalSpark.session(), graph, 5)),
        Probe.regroup(graph));
  }

  @Test
  void longOrdersAreMergedInTheCluster() {
    Answers.assertSameOnSpark(
        Samples.path(3000),
        graph -> {
          VertexSet<Probe> ordered = Probe.greatestFirst(Probe.describe(graph));
          return List.of(ordered.limit(1500), ordered.limit(5), ordered);
        });
  }

  @Test
  void aListingComesInSeveralRounds() {
    Graph local = Generators.grid(40);
    Graph graph = SparkGraphs.distribute(LocalSpark.session(), local, 1);
    var expected = new AtomicLong();
    var actual = new AtomicLong();
    RandomWalks.run(local, row -> expected.addAndGet(Arrays.hashCode(row)), 1, 49, 7);
    Stages stages =
        Stages.of(
            LocalSpark.session(),
            () -> RandomWalks.run(graph, row -> actual.addAndGet(Arrays.hashCode(row)), 1, 49, 7));
    assertThat(actual.get()).isEqualTo(expected.get());
    // 80,000 rows need two rounds, and then the job that ends the chain.
    assertThat(stages.lineages).hasSize(3);
  }

  @Test
  void onlyChangedValuesTravel() {
    VertexSet<Probe> all = Probe.describe(LocalSpark.spread(Samples.path(60_000)));
    long whole = moved(() -> Probe.sumOfNeighbours(Probe.increment(all)));
    long unchanged = moved(() -> Probe.sumOfNeighbours(all));
    long few = moved(() -> Probe.sumOfNeighbours(Probe.increment(all.limit(900)).union(all)));
    assertThat(unchanged).isLessThan(whole / 10);
    assertThat(few).isGreaterThan(unchanged).isLessThan(whole / 5);
    VertexSet<Probe> local = Probe.increment(Probe.describe(Samples.path(60_000)));
    Probe.increment(local.limit(900));
    assertThat(Probe.sumOfNeighbours(all)).isEqualTo(Probe.sumOfNeighbours(local));
  }

  @Test
  void messagesAreCombinedBeforeTheyTravel() {
    Graph local = Generators.uniform(11);
    Graph graph = LocalSpark.spread(local);
    assertThat(shuffled(() -> Probe.countAtTheLowest(graph))).isLessThan(3000);
    assertThat(Probe.countAtTheLowest(graph).first().value)
        .isEqualTo(Probe.countAtTheLowest(local).first().value);
  }

  @Test
  void lineageAndStoredStateStayBounded() {
    assertBoundedOver(30);
  }

  @Tag("slow")
  @Test
  void roundFiveHundredCarriesNoMoreThanTheFirstOnes() {
    assertBoundedOver(500);
  }

  @Test
  void stagesAreNamedAfterProgramAndLine() {
    Graph graph = LocalSpark.spread(Samples.path(9));
    assertThat(Stages.of(LocalSpark.session(), () -> Probe.stir(graph, 1, round -> {})).names)
        .hasSizeGreaterThan(2)
        .allMatch(name -> name.matches("Probe at Probe\\.java:\\d+"));
  }

  @Test
  void snapshotsHaveALimit() {
    Graph graph = LocalSpark.spread(Samples.path(20));
    LocalSpark.with(
        "spark.flash.maxSnapshots",
        10,
        () -> {
          VertexSet<Probe> all = Probe.describe(graph);
          assertThatThrownBy(all::iterator)
              .hasMessageContaining("Probe at ")
              .hasMessageContaining("snapshots of 20 vertices on the driver, and the limit is 10");
          assertThat(all.vertex(12).link.link.id()).isEqualTo(14);
          // Each link leads on to the end of the path.
          assertThatThrownBy(all::first).hasMessageContaining("spark.flash.maxSnapshots");
          assertThat(Answers.rows(all::outputTo)).hasSize(21);
        });
  }

  @Test
  void aCapturedLambdaIsRefusedAndTheRunGoesOn() {
    VertexSet<Probe> all = LocalSpark.spread(Samples.path(4)).vertices(Probe.class);
    assertThatThrownBy(() -> Probe.apply(all, id -> id * 2))
        .hasMessageMatching("Probe at Probe\\.java:\\d+ cannot run on Spark: a lambda of .*");
    assertThat(Probe.apply(all, (LongUnaryOperator & Serializable) id -> id * 2)).isEqualTo(12);
  }

  @Test
  void aReduceThatReadsListsIsRefused() {
    assertThatThrownBy(() -> Probe.reduceByList(LocalSpark.spread(MIXED)))
        .hasMessageMatching(
            "Probe at Probe\\.java:\\d+ cannot run on Spark: the function of a red.*");
  }

  @Test
  void aTaskThatReachesTheDriversSetIsRefused() {
    assertThatThrownBy(() -> Probe.readThroughStaticField(LocalSpark.spread(MIXED)))
        .hasMessageContaining("cannot run on Spark: code that an operator calls uses a set");
  }

  @Test
  void anInterruptStopsTheTasks() {
    VertexSet<Probe> all = Probe.describe(LocalSpark.spread(MIXED));
    Thread caller = Thread.currentThread();
    var interrupter =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart job) {
            caller.interrupt();
          }
        };
    SparkContext context = LocalSpark.session().sparkContext();
    Stages.of(LocalSpark.session(), () -> {});
    context.addSparkListener(interrupter);
    try {
      assertThatThrownBy(() -> Probe.spin(all)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
      context.removeSparkListener(interrupter);
    }
    // This would wait for ever if the tasks still held both cores.
    Answers.assertSameOnSpark(MIXED, Probe::describe);
  }

  private static void assertBoundedOver(int rounds) {
    SparkSession spark = LocalSpark.session();
    Graph graph = SparkGraphs.distribute(spark, MIXED, 2);
    int firstRdd = spark.sparkContext().newRddId();
    List<Long> stored = new ArrayList<>();
    IntConsumer count =
        round ->
            stored.add(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                    .getPersistentRDDs()
                    .keySet()
                    .stream()
                    .filter(id -> id > firstRdd)
                    .count());
    var result = new AtomicReference<VertexSet<Probe>>();
    Stages stages = Stages.of(spark, () -> result.set(Probe.stir(graph, rounds, count)));
    Answers.assertSame(result.get(), Probe.stir(MIXED, rounds, round -> {}));
    // The rows of the graph, the last checkpoint and the present state.
    assertThat(stored).hasSize(rounds).allMatch(rdds -> rdds <= 3);
    assertThat(stages.lineages).hasSizeGreaterThan(rounds).allMatch(length -> length <= 20);
  }

  /** Returns the bytes that leave the tasks, for each other or for the driver. */
  private static long moved(Runnable work) {
    Stages stages = Stages.of(LocalSpark.session(), work);
    return stages.shuffledBytes.get() + stages.resultBytes.get();
  }

  private static long shuffled(Runnable work) {
    return Stages.of(LocalSpark.session(), work).shuffledBytes.get();
  }
}
