package dev.flashlang;

import dev.flashlang.internal.text.StandardOutput;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of vertices of one run, and the operators on it. Not for users to extend.
 *
 * <p>Inside its program, the operators are compiled to parallel loops. Any other code may iterate,
 * filter, order, limit, reduce and output the set; its functions then see snapshots, one at a time.
 * Sets iterate by id unless ordered, and {@code filter}, {@code local} and {@code pull} keep an
 * order.
 *
 * <p>An exception in an operator reaches the caller with its class and fields, and names the vertex
 * in its message or in a suppressed exception. Interrupting the calling thread ends an operator
 * with a {@link java.util.concurrent.CancellationException}. If that may have left properties half
 * written, the run refuses further use. Its graph is unharmed.
 *
 * @param <P> the program
 */
@SuppressWarnings("DoNotCallSuggester") // the compiler replaces the calls of writing operators
public abstract class VertexSet<P extends Vertex<P>> implements Route<P>, Iterable<P> {
  /** Called by the engines alone. */
  protected VertexSet() {}

  /** Returns the vertices that pass {@code test}. */
  public abstract VertexSet<P> filter(Predicate<? super P> test);

  /** Runs {@code action} on each vertex, and returns this set. */
  public final VertexSet<P> local(Consumer<? super P> action) {
    throw outsideProgram("local");
  }

  /** Returns every vertex that a route reaches. */
  public final <T> VertexSet<P> push(Function<? super P, ? extends @Nullable Route<T>> route) {
    throw outsideProgram("push");
  }

  /**
   * Runs {@code action} on each vertex or edge of each route, and returns every vertex that a route
   * reached.
   */
  public final <T> VertexSet<P> push(
      Function<? super P, ? extends @Nullable Route<T>> route,
      BiConsumer<? super P, ? super T> action) {
    throw outsideProgram("push");
  }

  /**
   * Pushes from this set, then from the vertices on which that changed a property, and so on until
   * nothing changes. Returns this set and every vertex that changed.
   *
   * <p>The action may only send to vertices, by {@code lower}, {@code raise}, {@code |= or} or
   * {@code &= and}. Where the compiler proves that the order cannot matter, the engine works in
   * place and in any order, with the same result.
   */
  public final <T> VertexSet<P> spread(
      Function<? super P, ? extends @Nullable Route<T>> route,
      BiConsumer<? super P, ? super T> action) {
    throw outsideProgram("spread");
  }

  /** Runs {@code action} on each vertex or edge of each route, and returns this set. */
  public final <T> VertexSet<P> pull(
      Function<? super P, ? extends @Nullable Route<T>> route,
      BiConsumer<? super P, ? super T> action) {
    throw outsideProgram("pull");
  }

  /**
   * Makes one new vertex for each distinct key, runs {@code action} on that vertex and each member,
   * and returns the new vertices. They have no edges, start with the properties of their lowest
   * member, report its id and key, and sort after the graph's vertices.
   */
  public final VertexSet<P> group(
      Function<? super P, ? extends @Nullable Object> key,
      BiConsumer<? super P, ? super P> action) {
    throw outsideProgram("group");
  }

  /** Returns this set sorted by {@code keys}, with ties by id. */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array
  public final VertexSet<P> order(Order<P>... keys) {
    return orderBy(List.of(keys));
  }

  /** Returns the first {@code count} vertices. After {@code order} it costs no full sort. */
  public abstract VertexSet<P> limit(long count);

  /** Writes a CSV row for each vertex to standard output, as {@link #outputTo} describes. */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array
  public final VertexSet<P> output(Function<? super P, ? extends @Nullable Object>... columns) {
    StandardOutput.write(sink -> write(sink, List.of(columns)));
    return this;
  }

  /**
   * Writes a header, then a row for each vertex, and returns this set. Inside the program, a column
   * that is a field takes its name. With no columns, a row is the id and the public runtime fields.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // List.of copies the array
  public final VertexSet<P> outputTo(
      Sink sink, Function<? super P, ? extends @Nullable Object>... columns) {
    write(sink, List.of(columns));
    return this;
  }

  /** Returns the number of vertices. It also works inside an operator. */
  public abstract long size();

  /** Returns whether there is no vertex. It also works inside an operator. */
  public final boolean isEmpty() {
    return size() == 0;
  }

  /** Returns whether {@code vertex} is in this set. It also works inside an operator. */
  public abstract boolean contains(@Nullable P vertex);

  /**
   * Returns the set of the one vertex with {@code id}.
   *
   * @throws IllegalArgumentException if this set has no such vertex
   */
  public abstract VertexSet<P> at(long id);

  /**
   * Returns the vertex with {@code id}. It also works inside an operator.
   *
   * @throws IllegalArgumentException if this set has no such vertex
   */
  public abstract P vertex(long id);

  /**
   * Returns the first vertex.
   *
   * @throws java.util.NoSuchElementException if the set is empty
   */
  public abstract P first();

  /** Returns the vertices in either set, by id. */
  public abstract VertexSet<P> union(VertexSet<P> other);

  /** Returns the vertices in both sets, by id. */
  public abstract VertexSet<P> intersect(VertexSet<P> other);

  /** Returns the vertices in this set and not in {@code other}, by id. */
  public abstract VertexSet<P> minus(VertexSet<P> other);

  /**
   * Returns the sum of {@code value} over the set.
   *
   * @throws ArithmeticException if the exact sum does not fit in a {@code long}
   */
  public abstract long sumLong(ToLongFunction<? super P> value);

  /** Returns the sum of {@code value} over the set, added in an order that never varies. */
  public abstract double sumDouble(ToDoubleFunction<? super P> value);

  /** Returns the least key that is not {@code null}, if there is one. */
  public abstract <K extends Comparable<? super K>> Optional<K> min(
      Function<? super P, ? extends @Nullable K> key);

  /** Returns the greatest key that is not {@code null}, if there is one. */
  public abstract <K extends Comparable<? super K>> Optional<K> max(
      Function<? super P, ? extends @Nullable K> key);

  /** Returns the edges on the routes of these vertices, each once. */
  public abstract <E extends Edge<P>> EdgeSet<E> edges(
      Function<? super P, ? extends @Nullable Route<E>> route);

  /** Returns snapshots of the vertices, in this set's order. */
  public final Stream<P> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  @Override
  public final Spliterator<P> spliterator() {
    return Spliterators.spliterator(iterator(), size(), Spliterator.ORDERED);
  }

  @Override
  public final Route<P> where(Predicate<? super P> test) {
    return filter(test);
  }

  /** Implements {@link #order}. */
  protected abstract VertexSet<P> orderBy(List<Order<P>> keys);

  /** Implements {@link #outputTo}. */
  protected abstract void write(
      Sink sink, List<Function<? super P, ? extends @Nullable Object>> columns);

  private static IllegalStateException outsideProgram(String operator) {
    return new IllegalStateException(
        operator
            + " was called from code that the Flash processor did not rewrite: local, push, pull"
            + " and group belong inside their @FlashProgram class");
  }
}
