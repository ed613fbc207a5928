package dev.flashlang.spark.internal.driver;

import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.internal.engine.Engine;
import dev.flashlang.internal.engine.RunVertexSet;
import dev.flashlang.internal.engine.StageExecutor;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.internal.engine.state.RunStatus;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Members;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Segment;
import dev.flashlang.spark.internal.action.FetchActions;
import dev.flashlang.spark.internal.action.RankActions;
import dev.flashlang.spark.internal.action.SetActions;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.graph.Neighbours;
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import java.lang.ref.Reference;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run on a graph in a cluster. Its sets and tables lie with the partitions. */
final class SparkEngine implements Engine<Handle, Handle> {
  /** Up to this many first vertices of an order are picked on the driver, which saves shuffles. */
  private static final int FEW = 1 << 10;

  final ClusterRun run;
  final PartitionedSets sets;
  private final SnapshotFetcher fetcher;
  private final Handle all;

  /** Starts a run, and binds its static properties. */
  SparkEngine(Class<?> type, PartitionedGraph graph) {
    run = new ClusterRun(type, graph);
    sets = new PartitionedSets(run);
    fetcher = new SnapshotFetcher(run);
    boolean binds = program().properties().stream().anyMatch(property -> property.column() != null);
    run.pipeline.inputs().addSheets(binds ? graph.sheets() : null);
    if (program().classes().size() > 1) {
      run.pipeline.inputs().addEdges(graph.topology());
    }
    run.pipeline.add(SetActions.start());
    all = sets.all();
    if (binds) {
      run.flush();
    }
  }

  /** Returns {@code set} as this engine's. Refuses another engine's. */
  static <P extends Vertex<P>> RunVertexSet<P, Handle, Handle> own(VertexSet<P> set) {
    return RunVertexSet.of(set, SparkEngine.class, "this set is not of a graph on Spark");
  }

  @Override
  public Program program() {
    return run.program;
  }

  @Override
  public VertexNames names() {
    return run.names();
  }

  @Override
  public RunStatus status() {
    return run.status;
  }

  @Override
  public void checkCaller() {
    run.checkCaller();
  }

  /** Filling in a snapshot may run a job, so one lock has to serve both. */
  @Override
  public Object monitor() {
    return run;
  }

  @Override
  public @Nullable Object value(int property, int index) {
    return fetcher.value(property, index);
  }

  @Override
  public Segment segment(int vertex, Direction direction, boolean withEdgeIds) {
    return fetcher.segment(vertex, new Neighbours.Kind(direction, withEdgeIds));
  }

  @Override
  public String edgeLabel(int edgeId) {
    return fetcher.edgeLabel(edgeId);
  }

  @Override
  public Handle all() {
    return all;
  }

  @Override
  public <R extends @Nullable Object> R runChain(
      int chain,
      @Nullable Object[] captured,
      DriverObjects<Handle> objects,
      Function<StageExecutor<Handle, Handle>, R> work) {
    try {
      return run.submit(
          run.label(program().chains().get(chain).stages().get(0)),
          () -> {
            var stages = new SparkStages(run, chain, captured, objects);
            run.checkpointIfDue();
            run.pipeline.dropForgotten();
            return work.apply(stages);
          });
    } finally {
      // Until here, the sets that the chain names by number must not be dropped.
      Reference.reachabilityFence(captured);
    }
  }

  @Override
  public Members members(Handle set) {
    return sets.members(set);
  }

  @Override
  public boolean isKnownEmpty(Handle set) {
    return run.locked(() -> set.sizes.isComplete() && set.size() == 0);
  }

  @Override
  public Handle vertexSet(int[] vertices) {
    return sets.of(vertices);
  }

  @Override
  public Handle edgeSet(BitSet ids) {
    return sets.ofEdges(ids.stream().asLongStream().toArray());
  }

  @Override
  public Handle combine(Handle left, SetAlgebra operation, Handle right) {
    return sets.combine(left, operation, right);
  }

  @Override
  public Handle prefix(Handle set, int count) {
    return sets.prefix(set, count);
  }

  @Override
  public int[] first(Handle set, SortOrder<Handle> order, int count) {
    if (count <= FEW) {
      var actions = new RankActions(set.id, order.keys().id, order.descending(), count);
      return actions.merge(run.ask(null, actions::report, ValueTable.class));
    }
    ValueTable ranks = fetch(sets.rank(set, order, count).ranks(), null);
    int[] first = new int[count];
    for (int i = 0; i < count; i++) {
      first[(int) ranks.column(0).rank(i)] = ranks.vertices()[i];
    }
    return first;
  }

  @Override
  public @Nullable Handle firstWithoutListing(Handle set, SortOrder<Handle> order, int count) {
    return count <= FEW ? null : sets.rank(set, order, count).winners();
  }

  @Override
  public Handle store(ValueTable table) {
    return run.submit(
        () -> {
          // What cannot travel is refused here, where it spoils no later step.
          Codec.encode(table, EncodedCaptures::portable);
          Handle stored = run.pipeline.allocate();
          run.pipeline.add(SetActions.table(stored.id, table));
          return stored;
        });
  }

  @Override
  public ValueTable fetch(Handle table, int @Nullable [] vertices) {
    int[] ascending = vertices == null ? null : IntStream.of(vertices).sorted().toArray();
    try {
      return ValueTable.concat(
          run.ask(
              ascending,
              ticket -> FetchActions.table(ticket, table.id, ascending),
              ValueTable.class));
    } finally {
      Reference.reachabilityFence(table);
    }
  }

  @Override
  public PropertyReader fetch(int[] properties, int[] vertices) {
    return fetcher.properties(properties, IntStream.of(vertices).sorted().toArray());
  }

  @Override
  public Stream<EdgePage> edges(Handle set, boolean forSnapshots) {
    return fetcher.edges(set, forSnapshots);
  }

  @Override
  public void checkSnapshotLimit(long count) {
    fetcher.checkLimit(count);
  }

  @Override
  public void prefetch(int[] vertices) {
    fetcher.prefetch(vertices);
  }
}
