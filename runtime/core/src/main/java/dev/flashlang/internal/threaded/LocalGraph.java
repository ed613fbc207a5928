package dev.flashlang.internal.threaded;

import dev.flashlang.Graph;
import dev.flashlang.ProgressListener;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.RunVertexSet;
import dev.flashlang.internal.engine.Selection;
import dev.flashlang.internal.engine.ViewArguments;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.ColumnBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.kernel.Programs;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A graph in this process's memory, whose programs run on the shared workers. */
public final class LocalGraph implements Graph {
  private final GraphData data;
  private final @Nullable ProgressListener listener;

  private LocalGraph(GraphData data, @Nullable ProgressListener listener) {
    this.data = data;
    this.listener = listener;
  }

  /** Returns the graph of {@code data}. */
  public static Graph of(GraphData data) {
    return new LocalGraph(Objects.requireNonNull(data), null);
  }

  /**
   * Returns the storage behind {@code graph}.
   *
   * @throws IllegalArgumentException if another engine holds it
   */
  public static GraphData dataOf(Graph graph) {
    if (Objects.requireNonNull(graph, "graph") instanceof LocalGraph local) {
      return local.data;
    }
    throw new IllegalArgumentException("this graph is not held in the memory of this process");
  }

  @Override
  public <P extends Vertex<P>> VertexSet<P> vertices(Class<P> program) {
    return RunVertexSet.start(program, new ThreadedEngine(Programs.find(program), data), listener);
  }

  @Override
  public long vertexCount() {
    return data.vertexCount();
  }

  @Override
  public long edgeCount() {
    return data.edgeCount();
  }

  @Override
  public boolean isDirected() {
    return data.isDirected();
  }

  @Override
  public long idOf(String key) {
    return data.ids().id(data.ids().require(key));
  }

  @Override
  public Graph undirected() {
    return view(data.undirected());
  }

  @Override
  public Graph reversed() {
    return view(data.reversed());
  }

  @Override
  public Graph simple() {
    return view(data.simple());
  }

  @Override
  public Graph subgraph(VertexSet<?> set) {
    Selection<IndexSet, ValueTable> members = local(set).selection();
    VertexNames names = members.engine().names();
    int vertices = data.vertexCount();
    boolean isOfThisGraph = names.ids() == data.ids() && names.limit() == vertices;
    long[] bits =
        isOfThisGraph
            ? members.set().toBits(vertices)
            : Arrays.copyOf(
                ViewArguments.kept(data.ids(), members).toLongArray(), IndexSet.words(vertices));
    return view(data.subgraph(bits));
  }

  @Override
  public <P extends Vertex<P>> Graph contract(
      VertexSet<P> set, Function<? super P, ? extends @Nullable P> representative) {
    return view(
        data.contract(ViewArguments.representatives(data.ids(), local(set), representative)));
  }

  @Override
  public <P extends Vertex<P>> Graph withProperty(
      String name, VertexSet<P> set, Function<? super P, ? extends @Nullable Object> value) {
    Objects.requireNonNull(name, "name");
    ValueTable table = ViewArguments.propertyTable(local(set), value);
    VertexNames names = local(set).selection().engine().names();
    var column = new ColumnBuilder(name);
    ViewArguments.forEachValue(
        data.ids(), name, table, names, (stored, vertex) -> column.set(vertex, stored));
    return view(data.withColumn(name, column.build(data.vertexCount())));
  }

  @Override
  public Graph withListener(ProgressListener next) {
    return new LocalGraph(data, Objects.requireNonNull(next, "listener"));
  }

  @Override
  public String toString() {
    return (isDirected() ? "directed" : "undirected")
        + " graph of "
        + vertexCount()
        + " vertices and "
        + edgeCount()
        + " edges";
  }

  private static <P extends Vertex<P>> RunVertexSet<P, IndexSet, ValueTable> local(
      VertexSet<P> set) {
    return RunVertexSet.of(
        set, ThreadedEngine.class, "this set is not held in the memory of this process");
  }

  private Graph view(GraphData viewed) {
    return viewed == data ? this : new LocalGraph(viewed, listener);
  }
}
