package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Edge;
import dev.flashlang.Edges;
import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.set.SortedLists;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Segment;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Predicate;

/** Some of one vertex's entries in a segment, seen as snapshots of edges. */
final class EdgeSnapshots<P extends Vertex<P>, E extends Edge<P>> implements Edges<E> {
  private final SnapshotFactory<P> factory;
  private final int owner;
  private final Direction direction;
  private final int edgeClass;
  private final Segment segment;
  private final int[] positions;

  EdgeSnapshots(
      SnapshotFactory<P> factory,
      int owner,
      Direction direction,
      int edgeClass,
      Segment segment,
      int[] positions) {
    this.factory = factory;
    this.owner = owner;
    this.direction = direction;
    this.edgeClass = edgeClass;
    this.segment = segment;
    this.positions = positions;
  }

  SnapshotFactory<P> factory() {
    return factory;
  }

  int edgeClass() {
    return edgeClass;
  }

  int[] ids() {
    return Arrays.stream(positions).map(segment::edgeId).toArray();
  }

  @Override
  public int size() {
    return positions.length;
  }

  @Override
  public boolean isEmpty() {
    return positions.length == 0;
  }

  @Override
  public Edges<E> where(Predicate<? super E> test) {
    int[] kept = SortedLists.filter(positions, position -> test.test(edgeAt(position)));
    return new EdgeSnapshots<>(factory, owner, direction, edgeClass, segment, kept);
  }

  @Override
  public Iterator<E> iterator() {
    return new IndexedIterator<>(positions.length, i -> edgeAt(positions[i]));
  }

  @Override
  public String toString() {
    return Arrays.stream(positions).mapToObj(this::edgeAt).toList().toString();
  }

  private E edgeAt(int position) {
    boolean incoming =
        direction == Direction.IN || (direction == Direction.BOTH && segment.isIncoming(position));
    int other = segment.targets()[position];
    return factory.edge(
        edgeClass,
        segment.edgeId(position),
        incoming ? other : owner,
        incoming ? owner : other,
        segment.weight(position),
        incoming);
  }
}
