package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Edge;
import dev.flashlang.Edges;
import dev.flashlang.Vertex;
import dev.flashlang.Vertices;
import dev.flashlang.internal.VertexState;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.List;

/** Ties a snapshot to its vertex. */
record VertexHandle<P extends Vertex<P>>(SnapshotFactory<P> factory, int index)
    implements VertexState<P> {
  @Override
  public long id() {
    return factory.source().names().id(index);
  }

  @Override
  public String key() {
    return factory.source().names().key(index);
  }

  @Override
  public String label() {
    return factory.source().names().label(index);
  }

  @Override
  public Vertices<P> neighbours(Direction direction) {
    Segment segment = factory.source().segment(index, direction, false);
    return new VertexSnapshots<>(
        factory, segment.targets(), segment.start(index), segment.end(index));
  }

  @Override
  public Edges<Edge<P>> edges(Direction direction) {
    return edges(direction, 0);
  }

  @Override
  public <E extends Edge<P>> Edges<E> edges(Direction direction, Class<E> edgeClass) {
    return edges(direction, positionOf(edgeClass));
  }

  private <E extends Edge<P>> Edges<E> edges(Direction direction, int edgeClass) {
    Segment segment = factory.source().segment(index, direction, true);
    int start = segment.start(index);
    int[] positions = new int[segment.end(index) - start];
    Arrays.setAll(positions, i -> start + i);
    return new EdgeSnapshots<>(factory, index, direction, edgeClass, segment, positions);
  }

  @Override
  public Vertices<P> asList() {
    return new VertexSnapshots<>(factory, new int[] {index});
  }

  @Override
  public int compareOrder(VertexState<P> other) {
    if (other instanceof VertexHandle<P> handle && handle.factory == factory) {
      return Integer.signum(index - handle.index);
    }
    throw SnapshotFactory.otherRun("vertex");
  }

  @Override
  public boolean isSame(VertexState<?> other) {
    return other instanceof VertexHandle<?> handle
        && handle.factory == factory
        && handle.index == index;
  }

  private int positionOf(Class<?> edgeClass) {
    List<Class<?>> classes = factory.source().program().classes();
    int position = classes.indexOf(edgeClass);
    if (position <= 0 && edgeClass != Edge.class) {
      throw new IllegalArgumentException(
          edgeClass.getName() + " is not an edge class nested in " + classes.get(0).getName());
    }
    return Math.max(position, 0);
  }
}
