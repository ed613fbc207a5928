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
import dev.flashlang.spark.internal.graph.PartitionedGraph;
import dev.flashlang.spark.internal.graph.PortableSegment;
import dev.flashlang.spark.internal.graph.VertexRanges;
import dev.flashlang.spark.internal.task.Action;
import java.lang.ref.Reference;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run on a graph in a cluster. Its sets and tables lie with the partitions, and what cannot
 * fail, such as a union, waits for the next job.
 */
final class SparkEngine implements Engine<Handle, Handle> {
  /** Up to this many first vertices of an order are picked on the driver, which saves shuffles. */
  private static final int FEW = 1 << 10;

  final ClusterRun run;
  private final Pipeline pipeline;
  private final SnapshotFetcher fetcher;
  private final Handle all;

  /** The first vertices of an order, and the table of their ranks. */
  record Ranked(Handle winners, Handle ranks) {}

  /** Starts a run, and binds its static properties. */
  SparkEngine(Class<?> type, PartitionedGraph graph) {
    run = new ClusterRun(type, graph);
    pipeline = run.pipeline;
    fetcher = new SnapshotFetcher(run);
    boolean binds = program().properties().stream().anyMatch(property -> property.column() != null);
    pipeline.inputs().addVertexStatics(binds ? graph.vertexStatics() : null);
    if (program().classes().size() > 1) {
      pipeline.inputs().addEdges(graph.topology());
    }
    pipeline.add(SetActions.start());
    // Being the first, it gets the handle CapturedValues.ALL.
    VertexRanges ranges = graph.ranges();
    all = make(id -> SetActions.range(id, 0, ranges.limit()), ranges::size);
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
    return fetcher.segment(vertex, new PortableSegment.Kind(direction, withEdgeIds));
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
            pipeline.dropForgotten();
            return work.apply(stages);
          });
    } finally {
      // Until here, the sets that the chain names by number must not be dropped.
      Reference.reachabilityFence(captured);
    }
  }

  @Override
  public Members members(Handle set) {
    return new FetchedMembers(run, set);
  }

  @Override
  public boolean isKnownEmpty(Handle set) {
    return run.locked(() -> set.sizes.isComplete() && set.size() == 0);
  }

  @Override
  public Handle vertexSet(int[] vertices) {
    Handle set =
        make(
            id -> SetActions.set(id, vertices),
            partition -> run.ranges().owned(vertices, partition).length);
    set.members = vertices;
    return set;
  }

  @Override
  public Handle edgeSet(BitSet ids) {
    long[] ascending = ids.stream().asLongStream().toArray();
    return run.submit(
        () -> {
          pipeline.inputs().addEdgeIds(run.graph.topology());
          Handle set = make(id -> SetActions.edgeSet(id, ascending), null);
          pipeline.flush();
          return set;
        });
  }

  @Override
  public Handle combine(Handle left, SetAlgebra operation, Handle right) {
    return make(id -> SetActions.combine(id, left.id, operation, right.id), null);
  }

  @Override
  public Handle prefix(Handle set, int count) {
    List<Integer> sizes = run.locked(() -> set.sizes.parts(Integer.class));
    int[] counts = new int[sizes.size()];
    int left = count;
    for (int partition = 0; partition < counts.length; partition++) {
      counts[partition] = Math.min(left, sizes.get(partition));
      left -= counts[partition];
    }
    return make(id -> SetActions.prefix(id, set.id, counts), partition -> counts[partition]);
  }

  @Override
  public int[] first(Handle set, SortOrder<Handle> order, int count) {
    if (count <= FEW) {
      var actions = new RankActions(set.id, order.keys().id, order.descending(), count);
      return actions.merge(run.ask(null, actions::report, ValueTable.class));
    }
    ValueTable ranks = fetch(rank(set, order, count).ranks(), null);
    int[] first = new int[count];
    for (int i = 0; i < count; i++) {
      first[(int) ranks.column(0).rank(i)] = ranks.vertices()[i];
    }
    return first;
  }

  @Override
  public @Nullable Handle firstWithoutListing(Handle set, SortOrder<Handle> order, int count) {
    return count <= FEW ? null : rank(set, order, count).winners();
  }

  @Override
  public Handle store(ValueTable table) {
    return run.submit(
        () -> {
          // What cannot travel is refused here, where it spoils no later superstep.
          Codec.encode(table, EncodedCaptures::portable);
          Handle stored = pipeline.allocate();
          pipeline.add(SetActions.table(stored.id, table));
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

  /** Has the partitions find the first {@code count} vertices of an order, and keep them. */
  Ranked rank(Handle set, SortOrder<Handle> order, int count) {
    return run.submit(
        () -> {
          var actions = new RankActions(set.id, order.keys().id, order.descending(), count);
          var ranked = new Ranked(pipeline.allocate(), pipeline.allocate());
          pipeline.add(actions.nominate());
          pipeline.exchange(0);
          pipeline.add(actions.rank());
          pipeline.exchange(0);
          pipeline.add(RankActions.keep(ranked.winners.id, ranked.ranks.id));
          pipeline.flush();
          return ranked;
        });
  }

  /** Queues the action that makes a set, whose size in each partition may be known already. */
  private Handle make(IntFunction<Action> action, @Nullable IntUnaryOperator sizes) {
    return run.locked(
        () -> {
          Handle set = pipeline.allocate();
          for (int i = 0; sizes != null && i < run.ranges().partitions(); i++) {
            set.sizes.accept(i, sizes.applyAsInt(i));
          }
          pipeline.add(action.apply(set.id));
          return set;
        });
  }
}
