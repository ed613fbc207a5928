package dev.flashlang.internal.threaded;

import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.engine.Engine;
import dev.flashlang.internal.engine.Pages;
import dev.flashlang.internal.engine.StageExecutor;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.engine.sort.Ordering;
import dev.flashlang.internal.engine.state.RunStatus;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.threaded.pass.StageRunner;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.SetMembers;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run on a graph in this process's memory. Its sets and tables are plain arrays. */
final class ThreadedEngine implements Engine<IndexSet, ValueTable> {
  private final RunState state;
  private final GraphData graph;
  private final RunStatus status = new RunStatus();
  private final Tuning tuning = Tuning.current();
  private @Nullable StageRunner runner;

  ThreadedEngine(Program program, GraphData graph) {
    this.graph = graph;
    state = new RunState(program, graph);
  }

  @Override
  public Program program() {
    return state.program();
  }

  @Override
  public VertexNames names() {
    return state.names();
  }

  @Override
  public RunStatus status() {
    return status;
  }

  @Override
  public @Nullable Object value(int property, int index) {
    state.noteLook();
    return state.properties().get(property, index);
  }

  @Override
  public Segment segment(int vertex, Direction direction, boolean withEdgeIds) {
    return state.adjacency(direction, withEdgeIds).segment(vertex);
  }

  @Override
  public String edgeLabel(int edgeId) {
    return graph.edgeLabel(edgeId);
  }

  @Override
  public IndexSet all() {
    return IndexSets.range(0, state.graphVertices());
  }

  @Override
  public <R extends @Nullable Object> R runChain(
      int chain,
      @Nullable Object[] captured,
      DriverObjects<IndexSet> objects,
      Function<StageExecutor<IndexSet, ValueTable>, R> work) {
    StageRunner stages = runner == null ? new StageRunner(state, objects, tuning) : runner;
    // An exception leaves its buffers in no known state, so it is kept only after a success.
    runner = null;
    stages.begin(chain, captured);
    R result = work.apply(stages);
    runner = stages;
    return result;
  }

  @Override
  public Members members(IndexSet set) {
    return new SetMembers(state, set);
  }

  @Override
  public boolean isKnownEmpty(IndexSet set) {
    return set.size() == 0;
  }

  @Override
  public IndexSet vertexSet(int[] vertices) {
    return IndexSets.ofSorted(vertices, state.vertexLimit());
  }

  @Override
  public IndexSet edgeSet(BitSet ids) {
    return IndexSets.ofBits(ids.toLongArray());
  }

  @Override
  public IndexSet combine(IndexSet left, SetAlgebra operation, IndexSet right) {
    return operation.apply(left, right, state.vertexLimit());
  }

  @Override
  public IndexSet prefix(IndexSet set, int count) {
    return IndexSets.prefix(set, count, state.vertexLimit());
  }

  @Override
  public int[] first(IndexSet set, SortOrder<ValueTable> order, int count) {
    return Ordering.first(order.keys(), order.descending(), set.toArray(), count);
  }

  @Override
  public ValueTable store(ValueTable table) {
    return table;
  }

  @Override
  public ValueTable fetch(ValueTable table, int @Nullable [] vertices) {
    return table;
  }

  @Override
  public PropertyReader fetch(int[] properties, int[] vertices) {
    return this::value;
  }

  @Override
  public Stream<EdgePage> edges(IndexSet set, boolean forSnapshots) {
    return Pages.of(set.toArray())
        .map(
            ids ->
                new EdgePage(
                    IntStream.of(ids).asLongStream().toArray(),
                    IntStream.of(ids).map(graph::edgeSource).toArray(),
                    IntStream.of(ids).map(graph::edgeTarget).toArray(),
                    IntStream.of(ids).mapToDouble(graph::edgeWeight).toArray(),
                    (property, position) -> value(property, ids[position])));
  }
}
