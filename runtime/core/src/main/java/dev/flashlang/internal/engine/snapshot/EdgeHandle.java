package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Vertex;
import dev.flashlang.internal.EdgeState;

/**
 * Ties a snapshot to its edge.
 *
 * @param stored the weight, or NaN for a gap
 * @param backwards whether the route leads to the source
 */
record EdgeHandle<P extends Vertex<P>>(
    SnapshotFactory<P> factory, int index, int from, int to, double stored, boolean backwards)
    implements EdgeState<P> {
  @Override
  public long id() {
    return index;
  }

  @Override
  public String label() {
    return factory.source().edgeLabel(index);
  }

  @Override
  public P src() {
    return factory.vertex(from);
  }

  @Override
  public P dst() {
    return factory.vertex(to);
  }

  @Override
  public P other() {
    return factory.vertex(backwards ? from : to);
  }

  @Override
  public double weight() {
    if (Double.isNaN(stored)) {
      throw factory.source().names().missingWeight(from, to);
    }
    return stored;
  }

  @Override
  public boolean isSame(EdgeState<?> other) {
    return other instanceof EdgeHandle<?> handle
        && handle.factory == factory
        && handle.index == index;
  }
}
