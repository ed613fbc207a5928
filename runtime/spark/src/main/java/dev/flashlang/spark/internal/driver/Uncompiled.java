package dev.flashlang.spark.internal.driver;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Order;
import dev.flashlang.Route;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.aggregate.ExactSum;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.pass.Failures;
import dev.flashlang.internal.engine.pass.Reductions;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.kernel.ValueType;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.graph.Lanes;
import dev.flashlang.spark.internal.task.Computed;
import dev.flashlang.spark.internal.task.Holdings;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The operators for code that was not compiled. Its functions see snapshots, one at a time on the
 * driver, so the set must be within the limit on those.
 */
final class Uncompiled<P extends Vertex<P>> {
  private final SparkSet<P> set;
  private final Run<P> run;

  Uncompiled(SparkSet<P> set) {
    this.set = set;
    run = set.owner();
    run.fetcher().checkLimit(set.size());
  }

  /** Returns the snapshots in the set's order. */
  Iterator<P> snapshots() {
    return new Pages<>(
        Pages.cut(set.sequence())
            .<Iterator<P>>map(
                page -> {
                  run.fetcher().prefetch(page);
                  return new IndexedIterator<>(page.length, i -> run.snapshots().vertex(page[i]));
                })
            .iterator());
  }

  VertexSet<P> filter(Predicate<? super P> test) {
    List<Boolean> passes = map(set.members(), test::test).toList();
    int[] kept = Lanes.rowsWhere(passes.size(), passes::get);
    return set.subset((int[]) Lanes.gather(set.members(), kept, 0), set.sorting());
  }

  long sumLong(ToLongFunction<? super P> value) {
    var sum = new ExactSum();
    map(set.members(), value::applyAsLong).forEachOrdered(term -> sum.add(term));
    return sum.total();
  }

  double sumDouble(ToDoubleFunction<? super P> value) {
    double[] terms = map(set.members(), value::applyAsDouble).mapToDouble(term -> term).toArray();
    return Reductions.add(0, Reductions.blockSums(set.members(), terms, terms.length));
  }

  /** Returns the keys that are not {@code null}, by id. */
  <K> Stream<K> keys(Function<? super P, ? extends @Nullable K> key) {
    return this.<K>map(set.members(), key).filter(Objects::nonNull);
  }

  VertexSet<P> order(List<Order<P>> keys) {
    boolean[] descending = new boolean[keys.size()];
    for (int i = 0; i < descending.length; i++) {
      descending[i] = keys.get(i).isDescending();
    }
    Handle table = keep(keys.stream().map(key -> evaluate(key.key())).toList());
    return new SparkSet<>(run, set.handle(), new SparkSet.Sorting(table, descending));
  }

  /** Returns the handle of a table of what {@code function} gives. */
  Handle table(Function<? super P, ? extends @Nullable Object> function) {
    return keep(List.of(evaluate(function)));
  }

  <E extends Edge<P>> EdgeSet<E> edges(Function<? super P, ? extends @Nullable Route<E>> route) {
    List<Route<E>> routes = this.<Route<E>>keys(route).toList();
    long[] ids =
        routes.stream()
            .flatMapToInt(edges -> IntStream.of(run.snapshots().edgeIdsOf(edges)))
            .asLongStream()
            .sorted()
            .distinct()
            .toArray();
    int edgeClass =
        routes.isEmpty() ? 0 : run.snapshots().edgeClassOf(routes.get(routes.size() - 1));
    return run.submit(
        () -> {
          Handle made = run.pipeline().allocate();
          run.pipeline().inputs().addEdgeIds(run.graph().topology());
          run.pipeline().add(Holdings.edgeSet(made.id, ids));
          run.pipeline().flush();
          return new SparkEdgeSet<>(run, made, edgeClass);
        });
  }

  void write(Sink sink, List<Function<? super P, ? extends @Nullable Object>> columns) {
    Output.write(
        sink,
        Output.numbered(columns.size()),
        map(set.sequence(), snapshot -> Output.<P>apply(columns, snapshot)));
  }

  /** Snapshots cannot travel, so a column of them becomes one of vertices. */
  private Values evaluate(Function<? super P, ? extends @Nullable Object> function) {
    Object[] values = map(set.members(), function).toArray();
    if (Stream.of(values).noneMatch(Vertex.class::isInstance)) {
      return new Values(ValueType.OBJECT, values);
    }
    return new Values(
        ValueType.VERTEX, Stream.of(values).mapToLong(run.snapshots()::indexOf).toArray());
  }

  private Handle keep(List<Values> columns) {
    var table =
        new Computed(
            set.members(),
            columns.stream().map(Values::type).toList(),
            columns.stream().map(Values::array).toList());
    return run.submit(
        () -> {
          // What cannot travel is refused here, where it spoils no later step.
          Codec.encode(table, Captures::portable);
          Handle made = run.pipeline().allocate();
          run.pipeline().add(Holdings.table(made.id, table));
          return made;
        });
  }

  private <R extends @Nullable Object> Stream<R> map(
      int[] vertices, Function<? super P, ? extends R> function) {
    return Pages.cut(vertices)
        .flatMap(
            page -> {
              run.fetcher().prefetch(page);
              return IntStream.of(page).mapToObj(vertex -> call(function, vertex));
            });
  }

  private <R extends @Nullable Object> R call(Function<? super P, R> function, int vertex) {
    Failures.checkInterrupt();
    P snapshot = run.snapshots().vertex(vertex);
    try {
      return function.apply(snapshot);
    } catch (Throwable e) {
      Failures.checkInterrupt();
      throw Failures.at(snapshot.key(), e);
    }
  }
}
