package dev.flashlang.internal.engine;

import dev.flashlang.kernel.Members;
import org.jspecify.annotations.Nullable;

/**
 * Looks into the vertices, lists and sets that operators capture. Each method refuses an object of
 * another run.
 *
 * @param <S> the engine's form of a set
 */
public interface DriverObjects<S> {
  /** Returns the index of a snapshot, or -1 for {@code null}. */
  int vertex(@Nullable Object snapshot);

  /** Returns the vertices of a snapshot, a {@code Vertices} or a {@code VertexSet}. */
  int[] vertices(Object route);

  Members members(Object vertexSet);

  S set(Object vertexSet);
}
