package dev.flashlang.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Order;
import dev.flashlang.ProgressListener;
import dev.flashlang.Route;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.internal.engine.set.SetAlgebra;
import dev.flashlang.kernel.ChainRunner;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The {@link VertexSet} of every engine.
 *
 * @param <P> the program
 * @param <S> the engine's form of a set
 * @param <T> the engine's form of a table
 */
public final class RunVertexSet<P extends Vertex<P>, S, T> extends VertexSet<P>
    implements ChainRunner, Run.OwnedSet {
  private final Run<P, S, T> run;
  private final Selection<S, T> selection;

  private RunVertexSet(Run<P, S, T> run, Selection<S, T> selection) {
    this.run = run;
    this.selection = selection;
  }

  /** Starts a run of {@code program}, and returns all of its vertices. */
  public static <P extends Vertex<P>, S, T> VertexSet<P> start(
      Class<P> program, Engine<S, T> engine, @Nullable ProgressListener listener) {
    return new RunVertexSet<>(
        new Run<>(program, engine, listener), new Selection<>(engine, engine.all(), null));
  }

  /**
   * Returns {@code set} as one of a given kind of engine.
   *
   * @throws IllegalArgumentException with the message {@code refusal} if it is not
   */
  @SuppressWarnings("unchecked") // the class of the engine settles S and T
  public static <P extends Vertex<P>, S, T> RunVertexSet<P, S, T> of(
      VertexSet<P> set, Class<? extends Engine<S, T>> engine, String refusal) {
    if (requireNonNull(set, "set") instanceof RunVertexSet<P, ?, ?> own
        && engine.isInstance(own.run.engine)) {
      return (RunVertexSet<P, S, T>) own;
    }
    throw new IllegalArgumentException(refusal);
  }

  @Override
  public Selection<S, T> selection() {
    return selection;
  }

  SnapshotOperators<P, S, T> uncompiled() {
    return new SnapshotOperators<>(run, selection);
  }

  int indexOf(@Nullable Object snapshot) {
    return run.vertex(snapshot);
  }

  @Override
  public Object run(Class<?> program, int chain, @Nullable Object[] captured) {
    if (program != run.type) {
      throw new IllegalArgumentException(
          "an operator of " + program.getName() + " got a set of " + run.type.getName());
    }
    var execution = new ChainExecution<>(run, selection, chain, captured);
    Object result = execution.run();
    return result == null ? with(execution.set()) : result;
  }

  @Override
  public long size() {
    return selection.members().size();
  }

  @Override
  public boolean contains(@Nullable P vertex) {
    return selection.members().contains(indexOf(vertex));
  }

  @Override
  public VertexSet<P> at(long id) {
    int[] vertex = {selection.members().vertex(id)};
    return with(selection.unordered(run.engine.vertexSet(vertex)));
  }

  @Override
  public P vertex(long id) {
    return run.snapshots.vertex(selection.members().vertex(id));
  }

  @Override
  public P first() {
    if (isEmpty()) {
      throw new NoSuchElementException("the set is empty");
    }
    return run.snapshots.vertex(selection.limit(1).members().toArray()[0]);
  }

  @Override
  public VertexSet<P> limit(long count) {
    return with(selection.limit(count));
  }

  @Override
  public VertexSet<P> union(VertexSet<P> other) {
    return combine(SetAlgebra.UNION, other);
  }

  @Override
  public VertexSet<P> intersect(VertexSet<P> other) {
    return combine(SetAlgebra.INTERSECT, other);
  }

  @Override
  public VertexSet<P> minus(VertexSet<P> other) {
    return combine(SetAlgebra.MINUS, other);
  }

  @Override
  public Iterator<P> iterator() {
    return uncompiled().iterator();
  }

  @Override
  public VertexSet<P> filter(Predicate<? super P> test) {
    return with(uncompiled().filter(test));
  }

  @Override
  public long sumLong(ToLongFunction<? super P> value) {
    return uncompiled().sumLong(value);
  }

  @Override
  public double sumDouble(ToDoubleFunction<? super P> value) {
    return uncompiled().sumDouble(value);
  }

  @Override
  public <K extends Comparable<? super K>> Optional<K> min(
      Function<? super P, ? extends @Nullable K> key) {
    return uncompiled().<K>present(key).min(Comparator.naturalOrder());
  }

  @Override
  public <K extends Comparable<? super K>> Optional<K> max(
      Function<? super P, ? extends @Nullable K> key) {
    return uncompiled().<K>present(key).max(Comparator.naturalOrder());
  }

  @Override
  public <E extends Edge<P>> EdgeSet<E> edges(
      Function<? super P, ? extends @Nullable Route<E>> route) {
    return uncompiled().edges(route);
  }

  @Override
  protected VertexSet<P> orderBy(List<Order<P>> keys) {
    return with(uncompiled().order(keys));
  }

  @Override
  protected void write(Sink sink, List<Function<? super P, ? extends @Nullable Object>> columns) {
    if (columns.isEmpty()) {
      ResultRows.writeProperties(selection, sink);
    } else {
      uncompiled().write(sink, columns);
    }
  }

  @Override
  public String toString() {
    return "set of " + size() + " " + run.type.getSimpleName() + " vertices";
  }

  private VertexSet<P> combine(SetAlgebra operation, VertexSet<P> other) {
    return with(
        selection.unordered(run.engine.combine(selection.set(), operation, run.set(other))));
  }

  private VertexSet<P> with(Selection<S, T> next) {
    return next == selection ? this : new RunVertexSet<>(run, next);
  }
}
