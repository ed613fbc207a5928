package dev.flashlang.samples.spark;

import dev.flashlang.Graph;
import dev.flashlang.VertexSet;
import dev.flashlang.algorithms.centrality.PageRank;
import dev.flashlang.algorithms.connectivity.WeakComponents;
import dev.flashlang.algorithms.paper.BasicComponents;
import dev.flashlang.io.Format;
import dev.flashlang.io.Generators;
import dev.flashlang.io.GraphWriter;
import dev.flashlang.spark.SparkGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.graphx.GraphXUtils;
import org.apache.spark.sql.SparkSession;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Times PageRank and components against GraphX's, in one application on two executor processes.
 * Every answer is checked against GraphX's before a time is printed.
 */
public final class GraphXBenchmark {
  private static final String MASTER = "local-cluster[2,1,3072]";
  private static final int PARTITIONS = 2;
  private static final int ROUNDS = 10;
  private static final double DAMPING = 0.85;
  private static final double TOLERANCE = 1e-9;

  private final SparkSession spark;
  private final JobMeter meter;
  private final int runs;

  private GraphXBenchmark(SparkSession spark, int runs) {
    this.spark = spark;
    this.runs = runs;
    meter = JobMeter.on(spark.sparkContext());
  }

  /** Takes the number of timed runs, and then the scales of the Kronecker graphs. */
  public static void main(String[] arguments) throws IOException, TimeoutException {
    if (arguments.length < 2 || !Stream.of(arguments).allMatch(a -> a.matches("[1-9]\\d?"))) {
      System.err.println("usage: benchmark RUNS SCALE...");
      System.exit(2);
    }
    // Kryo is what GraphX recommends. It makes no difference to Flash.
    var conf =
        new SparkConf()
            .setMaster(MASTER)
            .setAppName("Flash against GraphX")
            .set("spark.executor.memory", "3g")
            .set("spark.scheduler.minRegisteredResourcesRatio", "1")
            .set("spark.cores.max", "2")
            .set("spark.ui.enabled", "false");
    GraphXUtils.registerKryoClasses(conf);
    SparkSession spark = SparkSession.builder().config(conf).getOrCreate();
    try {
      var benchmark = new GraphXBenchmark(spark, Integer.parseInt(arguments[0]));
      for (int i = 1; i < arguments.length; i++) {
        benchmark.compare(Integer.parseInt(arguments[i]), i == 1);
      }
    } finally {
      spark.stop();
    }
  }

  /** Both get the same edges. Like any edge list, they leave out the isolated vertices. */
  private void compare(int scale, boolean warmsUp) throws IOException, TimeoutException {
    Graph generated = Generators.kronecker(scale);
    Graph local =
        generated.subgraph(generated.vertices(PageRank.class).filter(v -> !v.out().isEmpty()));
    System.out.printf(
        Locale.ROOT,
        "%nkronecker:%d, %,d vertices with edges, %,d edges%n",
        scale,
        local.vertexCount(),
        local.edgeCount());
    Path file = Files.createTempFile("kronecker", ".txt");
    try {
      GraphWriter.to(file).format(Format.EDGE_LIST).onLoss(loss -> {}).write(local);
      Graph flash = SparkGraphs.distribute(spark, local, PARTITIONS);
      GraphXAlgorithms once = GraphXAlgorithms.load(spark.sparkContext(), file, PARTITIONS);
      var components = time("GraphX components", warmsUp, once::components);
      Map<Long, Double> lowest = GraphXAlgorithms.values(components.result());
      check(time("Flash wcc", warmsUp, () -> WeakComponents.run(flash)), components, lowest, 1);
      check(
          time("Flash cc-basic", warmsUp, () -> BasicComponents.run(flash)), components, lowest, 1);
      GraphXAlgorithms twice = once.symmetric();
      var ranks = time("GraphX PageRank", warmsUp, () -> twice.pageRank(ROUNDS, DAMPING));
      check(
          time("Flash pagerank", warmsUp, () -> PageRank.run(flash, DAMPING, TOLERANCE, ROUNDS)),
          ranks,
          GraphXAlgorithms.values(ranks.result()),
          (double) local.vertexCount());
    } finally {
      Files.delete(file);
    }
    CollectionConverters.asJava(spark.sparkContext().getPersistentRDDs())
        .values()
        .forEach(rdd -> rdd.unpersist(true));
  }

  /** The median run of some work, and what the last run gave. */
  private record Timed<T>(String name, List<JobMeter.Reading> readings, T result) {
    JobMeter.Reading median() {
      return readings.stream()
          .sorted(Comparator.comparingDouble(JobMeter.Reading::seconds))
          .toList()
          .get(readings.size() / 2);
    }
  }

  private <T> Timed<T> time(String name, boolean warmsUp, Supplier<T> work)
      throws TimeoutException {
    var result = new AtomicReference<T>();
    Runnable once = () -> result.set(work.get());
    String first =
        warmsUp
            ? String.format(
                Locale.ROOT, ", after a first run of %.2f", meter.measure(once).seconds())
            : "";
    List<JobMeter.Reading> readings = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      // Spark frees what the last run has cached once the driver has collected it.
      result.set(null);
      System.gc();
      readings.add(meter.measure(once));
    }
    var timed = new Timed<>(name, readings, result.get());
    JobMeter.Reading median = timed.median();
    System.out.printf(
        Locale.ROOT,
        "%-18s %6.2f s, %3d jobs, shuffle %7.2f MB written, %7.2f MB read (runs:%s%s)%n",
        name,
        median.seconds(),
        median.jobs(),
        median.bytesWritten() / 1e6,
        median.bytesRead() / 1e6,
        readings.stream()
            .map(reading -> String.format(Locale.ROOT, " %.2f", reading.seconds()))
            .collect(Collectors.joining()),
        first);
    return timed;
  }

  /** Compares the one public property, times {@code factor}, with GraphX's values. */
  private static void check(
      Timed<? extends VertexSet<?>> flash,
      Timed<?> peer,
      Map<Long, Double> expected,
      double factor) {
    if (flash.result().size() != expected.size()) {
      throw new IllegalStateException(flash.name() + " has other vertices than GraphX");
    }
    flash
        .result()
        .outputTo(
            row -> {
              double theirs = expected.get((Long) row[0]);
              double ours = ((Number) row[1]).doubleValue() * factor;
              if (!(Math.abs(ours - theirs) <= TOLERANCE * theirs)) {
                throw new IllegalStateException(
                    "%s gives %s at vertex %s, and GraphX %s"
                        .formatted(flash.name(), ours, row[0], theirs));
              }
            });
    System.out.printf(
        Locale.ROOT,
        "%-18s the same answer in %.2f of GraphX's time%n",
        "",
        flash.median().seconds() / peer.median().seconds());
  }
}
