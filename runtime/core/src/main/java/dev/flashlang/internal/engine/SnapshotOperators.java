package dev.flashlang.internal.engine;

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
import dev.flashlang.internal.engine.pass.Table;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.internal.engine.sort.Ordering;
import dev.flashlang.internal.engine.sort.SortKeys;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The operators for code that was not compiled. Its functions see snapshots, one at a time on the
 * calling thread, and the results are those of the compiled operators.
 */
final class SnapshotOperators<P extends Vertex<P>> {
  private final LocalSet<P> set;
  private final Run<P> run;
  private final int[] vertices;

  SnapshotOperators(LocalSet<P> set) {
    this.set = set;
    run = set.owner();
    vertices = set.indexes().toArray();
  }

  VertexSet<P> filter(Predicate<? super P> test) {
    int[] kept = SortedLists.filter(vertices, vertex -> call(test::test, vertex));
    return new LocalSet<>(run, IndexSet.ofSorted(kept, run.state().vertexLimit()), set.ordering());
  }

  long sumLong(ToLongFunction<? super P> value) {
    var sum = new ExactSum();
    for (int vertex : vertices) {
      long term = call(value::applyAsLong, vertex);
      sum.add(term);
    }
    return sum.total();
  }

  double sumDouble(ToDoubleFunction<? super P> value) {
    double[] values = new double[vertices.length];
    Arrays.setAll(values, i -> call(value::applyAsDouble, vertices[i]));
    return Reductions.add(0, Reductions.blockSums(vertices, values, values.length));
  }

  <K extends Comparable<? super K>> Optional<K> extreme(
      Function<? super P, ? extends @Nullable K> key, boolean greatest) {
    K best = null;
    for (int vertex : vertices) {
      K next = call(key, vertex);
      if (next != null
          && (best == null || (greatest ? next.compareTo(best) > 0 : next.compareTo(best) < 0))) {
        best = next;
      }
    }
    return Optional.ofNullable(best);
  }

  VertexSet<P> order(List<Order<P>> keys) {
    List<Values> columns = new ArrayList<>();
    boolean[] descending = new boolean[keys.size()];
    for (Order<P> key : keys) {
      descending[columns.size()] = key.isDescending();
      columns.add(unboxed(evaluate(key.key()).columns().get(0)));
    }
    var ordering = new Ordering(vertices, new SortKeys(columns, descending));
    return new LocalSet<>(run, set.indexes(), ordering);
  }

  <E extends Edge<P>> EdgeSet<E> edges(Function<? super P, ? extends @Nullable Route<E>> route) {
    var ids = new BitSet();
    int edgeClass = 0;
    for (int vertex : vertices) {
      Route<E> edges = call(route, vertex);
      if (edges != null) {
        Arrays.stream(run.snapshots().edgeIdsOf(edges)).forEach(ids::set);
        edgeClass = run.snapshots().edgeClassOf(edges);
      }
    }
    return new LocalEdgeSet<>(run, IndexSet.ofBits(ids.toLongArray()), edgeClass);
  }

  void write(Sink sink, List<Function<? super P, ? extends @Nullable Object>> columns) {
    int[] sequence = set.sequence();
    Rows.write(
        sink,
        Rows.numbered(columns.size()),
        sequence.length,
        i -> call(snapshot -> Rows.<P>apply(columns, snapshot), sequence[i]));
  }

  /** Returns what {@code function} gives for each vertex, as objects. */
  Table evaluate(Function<? super P, ? extends @Nullable Object> function) {
    @Nullable Object[] values = new Object[vertices.length];
    Arrays.setAll(values, i -> call(function, vertices[i]));
    return new Table(vertices, List.of(new Values(ValueType.OBJECT, values)));
  }

  /** Keys that are all numbers of one common box sort several times faster without it. */
  private static Values unboxed(Values keys) {
    Object[] boxes = (Object[]) keys.array();
    if (Arrays.stream(boxes).allMatch(key -> key instanceof Double)) {
      return new Values(
          ValueType.DOUBLE, Arrays.stream(boxes).mapToDouble(key -> (Double) key).toArray());
    }
    if (Arrays.stream(boxes).allMatch(key -> key instanceof Integer || key instanceof Long)) {
      return new Values(
          ValueType.LONG,
          Arrays.stream(boxes).mapToLong(key -> ((Number) key).longValue()).toArray());
    }
    return keys;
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
