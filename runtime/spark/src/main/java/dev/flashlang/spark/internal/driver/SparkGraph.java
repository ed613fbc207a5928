package dev.flashlang.spark.internal.driver;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Graph;
import dev.flashlang.ProgressListener;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.RunVertexSet;
import dev.flashlang.internal.engine.ViewArguments;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.StaticTable;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.spark.internal.cluster.BadData;
import dev.flashlang.spark.internal.cluster.BroadcastValue;
import dev.flashlang.spark.internal.cluster.Partitioned;
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import dev.flashlang.spark.internal.graph.VertexDirectory;
import dev.flashlang.spark.internal.graph.VertexPropertyBatch;
import dev.flashlang.spark.internal.task.PartitionState;
import dev.flashlang.spark.internal.task.RunVertices;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph in a cluster, whose programs run in the executors. */
public final class SparkGraph implements Graph {
  private final PartitionedGraph data;
  private final @Nullable ProgressListener listener;

  private SparkGraph(PartitionedGraph data, @Nullable ProgressListener listener) {
    this.data = data;
    this.listener = listener;
  }

  /** Returns the graph of {@code data}. */
  public static Graph of(PartitionedGraph data) {
    return new SparkGraph(data, null);
  }

  /**
   * Returns the storage behind {@code graph}.
   *
   * @throws IllegalArgumentException if another engine holds it
   */
  public static PartitionedGraph dataOf(Graph graph) {
    if (requireNonNull(graph, "graph") instanceof SparkGraph own) {
      return own.data;
    }
    throw new IllegalArgumentException("this graph is not on Spark");
  }

  @Override
  public <P extends Vertex<P>> VertexSet<P> vertices(Class<P> program) {
    return RunVertexSet.start(program, new SparkEngine(program, data), listener);
  }

  @Override
  public long vertexCount() {
    return data.ranges().limit();
  }

  @Override
  public long edgeCount() {
    return data.cluster().labelled(CallSites.ofCaller("edgeCount"), data::edgeCount);
  }

  @Override
  public boolean isDirected() {
    return data.topology().isDirected();
  }

  @Override
  public long idOf(String key) {
    return ids().id(ids().require(key));
  }

  @Override
  public Graph undirected() {
    return view("undirected", data::undirected);
  }

  @Override
  public Graph reversed() {
    return view("reversed", data::reversed);
  }

  @Override
  public Graph simple() {
    return view("simple", data::simple);
  }

  @Override
  public Graph subgraph(VertexSet<?> set) {
    return view(
        "subgraph",
        () ->
            data.subgraph(
                ViewArguments.kept(ids(), SparkEngine.own(set).selection()).stream().toArray()));
  }

  @Override
  public <P extends Vertex<P>> Graph contract(
      VertexSet<P> set, Function<? super P, ? extends @Nullable P> representative) {
    return view(
        "contract",
        () ->
            data.contract(
                ViewArguments.representatives(ids(), SparkEngine.own(set), representative)));
  }

  @Override
  public <P extends Vertex<P>> Graph withProperty(
      String name, VertexSet<P> set, Function<? super P, ? extends @Nullable Object> value) {
    requireNonNull(name, "name");
    return view("withProperty", () -> withColumn(name, SparkEngine.own(set), value));
  }

  @Override
  public Graph withListener(ProgressListener next) {
    return new SparkGraph(data, requireNonNull(next, "listener"));
  }

  @Override
  public String toString() {
    return "%s graph of %d vertices in %d partitions"
        .formatted(
            isDirected() ? "directed" : "undirected", vertexCount(), data.ranges().partitions());
  }

  private VertexIds ids() {
    return data.directory().get().ids();
  }

  /** The values go from their partitions straight to those of this graph. */
  private <P extends Vertex<P>> PartitionedGraph withColumn(
      String name,
      RunVertexSet<P, Handle, Handle> set,
      Function<? super P, ? extends @Nullable Object> value) {
    ClusterRun run = ((SparkEngine) set.selection().engine()).run;
    Handle handle = ViewArguments.propertyTable(set, value);
    Partitioned<PartitionState> states = run.pin(handle);
    int table = handle.id;
    RunVertices vertices = run.pipeline.vertices();
    BroadcastValue<VertexDirectory> target = data.directory();
    return data.withColumn(
        name,
        vertices.ranges().partitions(),
        states,
        partition ->
            entries(
                target.get().ids(), name, states.get(partition).table(table), vertices.names()));
  }

  private static VertexPropertyBatch entries(
      VertexIds graph, String name, ValueTable table, VertexNames names) {
    IntStream.Builder vertices = IntStream.builder();
    var column = new ColumnBuilder(name);
    int[] rows = {0};
    try {
      ViewArguments.forEachValue(
          graph,
          name,
          table,
          names,
          (value, vertex) -> {
            vertices.add(vertex);
            column.set(rows[0]++, value);
          });
    } catch (IllegalArgumentException e) {
      throw new BadData(String.valueOf(e.getMessage()));
    }
    return new VertexPropertyBatch(
        vertices.build().toArray(), new StaticTable(null, Map.of(name, column.build(rows[0]))));
  }

  @SuppressWarnings("ReferenceEquality") // a view that changes nothing is the same object
  private Graph view(String name, Supplier<PartitionedGraph> derive) {
    PartitionedGraph viewed = data.cluster().labelled(CallSites.ofCaller(name), derive);
    return viewed == data ? this : new SparkGraph(viewed, listener);
  }
}
