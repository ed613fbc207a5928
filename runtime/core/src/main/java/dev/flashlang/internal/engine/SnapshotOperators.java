package dev.flashlang.internal.engine;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Order;
import dev.flashlang.Route;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import dev.flashlang.kernel.ValueType;
import java.util.BitSet;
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
 * The operators for code outside the program, which was not compiled. Its functions see snapshots,
 * one at a time on the calling thread, and the results are those of the compiled operators.
 */
final class SnapshotOperators<P extends Vertex<P>, S, T> {
  private final Run<P, S, T> run;
  private final Selection<S, T> selection;

  SnapshotOperators(Run<P, S, T> run, Selection<S, T> selection) {
    this.run = run;
    this.selection = selection;
    run.engine.checkSnapshotLimit(selection.members().size());
  }

  /** Returns the snapshots in the set's order. */
  Iterator<P> iterator() {
    return Pages.join(
        prefetched(selection.sequence())
            .map(page -> new IndexedIterator<P>(page.length, i -> run.snapshots.vertex(page[i])))
            .iterator());
  }

  Selection<S, T> filter(Predicate<? super P> test) {
    int[] kept =
        prefetched(vertices())
            .flatMapToInt(IntStream::of)
            .filter(vertex -> call(test::test, vertex))
            .toArray();
    return selection.narrowedTo(run.engine.vertexSet(kept));
  }

  long sumLong(ToLongFunction<? super P> value) {
    long[] terms = map(vertices(), value::applyAsLong).mapToLong(term -> term).toArray();
    return (Long) reduce(Reduction.SUM_LONG, new Values(ValueType.LONG, terms));
  }

  double sumDouble(ToDoubleFunction<? super P> value) {
    double[] terms = map(vertices(), value::applyAsDouble).mapToDouble(term -> term).toArray();
    return (Double) reduce(Reduction.SUM_DOUBLE, new Values(ValueType.DOUBLE, terms));
  }

  /** Returns the results that are not {@code null}, by id. */
  <K> Stream<K> present(Function<? super P, ? extends @Nullable K> function) {
    return this.<K>map(vertices(), function).filter(Objects::nonNull);
  }

  Selection<S, T> order(List<Order<P>> keys) {
    var table = new ValueTable(vertices(), keys.stream().map(key -> values(key.key())).toList());
    return selection.orderedBy(
        run.engine.store(table), keys.stream().map(Order::isDescending).toList());
  }

  <E extends Edge<P>> EdgeSet<E> edges(Function<? super P, ? extends @Nullable Route<E>> route) {
    var ids = new BitSet();
    int[] edgeClass = {0};
    this.<Route<E>>present(route)
        .forEachOrdered(
            edges -> {
              IntStream.of(run.snapshots.edgeIdsOf(edges)).forEach(ids::set);
              edgeClass[0] = run.snapshots.edgeClassOf(edges);
            });
    return new RunEdgeSet<>(run, selection.unordered(run.engine.edgeSet(ids)), edgeClass[0]);
  }

  void write(Sink sink, List<Function<? super P, ? extends @Nullable Object>> columns) {
    ResultRows.writeNumbered(
        columns.size(),
        map(selection.sequence(), snapshot -> ResultRows.<P>apply(columns, snapshot)),
        sink);
  }

  /** Returns what {@code function} gives for each vertex. */
  ValueTable evaluate(Function<? super P, ? extends @Nullable Object> function) {
    return new ValueTable(vertices(), List.of(values(function)));
  }

  /** Snapshots cannot leave the driver, and numbers sort several times faster without boxes. */
  private Values values(Function<? super P, ? extends @Nullable Object> function) {
    List<@Nullable Object> boxes = this.<Object>map(vertices(), function).toList();
    if (boxes.stream().allMatch(box -> box == null || run.snapshots.isOwn(box))) {
      return new Values(ValueType.VERTEX, boxes.stream().mapToLong(run::vertex).toArray());
    }
    if (boxes.stream().allMatch(Double.class::isInstance)) {
      return new Values(
          ValueType.DOUBLE, boxes.stream().mapToDouble(box -> (Double) box).toArray());
    }
    boolean areInts = boxes.stream().allMatch(Integer.class::isInstance);
    if (areInts || boxes.stream().allMatch(Long.class::isInstance)) {
      long[] numbers = boxes.stream().mapToLong(box -> ((Number) box).longValue()).toArray();
      return new Values(areInts ? ValueType.INT : ValueType.LONG, numbers);
    }
    return new Values(ValueType.OBJECT, boxes.toArray());
  }

  private Object reduce(Reduction reduction, Values terms) {
    return reduction.total(List.of(reduction.part(vertices(), terms, vertices().length)));
  }

  private int[] vertices() {
    return selection.members().toArray();
  }

  private Stream<int[]> prefetched(int[] vertices) {
    return Pages.of(vertices)
        .map(
            page -> {
              run.engine.prefetch(page);
              return page;
            });
  }

  private <R extends @Nullable Object> Stream<R> map(
      int[] vertices, Function<? super P, ? extends R> function) {
    return prefetched(vertices)
        .flatMapToInt(IntStream::of)
        .mapToObj(vertex -> call(function, vertex));
  }

  private <R extends @Nullable Object> R call(Function<? super P, R> function, int vertex) {
    Failures.checkInterrupt();
    P snapshot = run.snapshots.vertex(vertex);
    try {
      return function.apply(snapshot);
    } catch (Throwable e) {
      Failures.checkInterrupt();
      throw Failures.at(snapshot.key(), e);
    }
  }
}
