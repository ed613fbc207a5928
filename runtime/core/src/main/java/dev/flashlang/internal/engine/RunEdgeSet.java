package dev.flashlang.internal.engine;

import dev.flashlang.Edge;
import dev.flashlang.EdgeSet;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.Engine.EdgePage;
import dev.flashlang.internal.engine.snapshot.IndexedIterator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link EdgeSet} of every engine. */
public final class RunEdgeSet<P extends Vertex<P>, E extends Edge<P>, S> extends EdgeSet<E> {
  private final Run<P, S, ?> run;
  private final Selection<S, ?> selection;
  private final int edgeClass;

  RunEdgeSet(Run<P, S, ?> run, Selection<S, ?> selection, int edgeClass) {
    this.run = run;
    this.selection = selection;
    this.edgeClass = edgeClass;
  }

  public Selection<S, ?> selection() {
    return selection;
  }

  /** Returns the properties that its rows show. Plain edges have none. */
  public int[] shownProperties() {
    return edgeClass == 0
        ? new int[0]
        : ResultRows.shownProperties(run.engine.program(), edgeClass);
  }

  @Override
  public long size() {
    return selection.members().size();
  }

  @Override
  public Iterator<E> iterator() {
    return Pages.join(
        run.engine
            .edges(selection.set(), true)
            .map(page -> new IndexedIterator<E>(page.ids().length, i -> snapshot(page, i)))
            .iterator());
  }

  @Override
  protected void write(Sink sink, List<Function<? super E, ? extends @Nullable Object>> columns) {
    if (columns.isEmpty()) {
      ResultRows.writeEdges(selection, shownProperties(), sink);
    } else {
      ResultRows.writeNumbered(
          columns.size(), stream().map(edge -> ResultRows.<E>apply(columns, edge)), sink);
    }
  }

  @Override
  public String toString() {
    return "set of " + size() + " edges";
  }

  private E snapshot(EdgePage page, int position) {
    return run.snapshots.edge(
        edgeClass,
        Math.toIntExact(page.ids()[position]),
        page.sources()[position],
        page.targets()[position],
        page.weights()[position],
        false);
  }
}
