package dev.flashlang.internal.engine.state;

import dev.flashlang.kernel.Members;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The members of a set, which can be looked up by id. An engine supplies the rest. */
public abstract class NamedMembers extends Members {
  private final VertexNames names;

  /** The members that {@code group} made, sorted. Each has its origin in the upper half. */
  private volatile long @Nullable [] madeByOrigin;

  protected NamedMembers(VertexNames names) {
    this.names = names;
  }

  /** Several members may report one id, and the lowest of them counts. */
  @Override
  public final int vertex(long id) {
    int origin = names.ids().require(id);
    if (contains(origin)) {
      return origin;
    }
    long[] made = madeByOrigin();
    int position = ~Arrays.binarySearch(made, (long) origin << 32);
    if (position < made.length && made[position] >>> 32 == origin) {
      return (int) made[position];
    }
    throw new IllegalArgumentException("the vertex with id " + id + " is not in this set");
  }

  private long[] madeByOrigin() {
    long[] made = madeByOrigin;
    if (made == null) {
      made =
          Arrays.stream(toArray())
              .filter(vertex -> vertex >= names.graphVertices())
              .mapToLong(vertex -> (long) names.origin(vertex) << 32 | vertex)
              .sorted()
              .toArray();
      madeByOrigin = made;
    }
    return made;
  }
}
