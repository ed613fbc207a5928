package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import dev.flashlang.internal.Snapshots;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the snapshots of one run, and keeps them until the next write so that {@code ==} works.
 *
 * <p>Fields are plain Java fields, so taking a snapshot also takes one of every vertex that its
 * vertex fields lead to: it costs the length of a chain of parents, once after each write. The
 * elements of a {@code Vertices} and the ends of an edge are taken only when they are asked for,
 * and show the properties of that moment.
 *
 * @param <P> the program
 */
public final class SnapshotCache<P extends Vertex<P>> {
  private final SnapshotSource source;
  private final Class<P> type;
  private final Program program;
  private final ValueType[] types;
  private final int[][] propertiesByClass;
  private final ArrayDeque<P> unfilled = new ArrayDeque<>();
  private long epoch = -1;
  private Map<Integer, P> few = new HashMap<>();
  private @Nullable Object @Nullable [] many;

  /** Makes an empty cache. */
  public SnapshotCache(SnapshotSource source, Class<P> type) {
    this.source = source;
    this.type = type;
    program = source.program();
    List<Property> properties = program.properties();
    types = properties.stream().map(Property::type).toArray(ValueType[]::new);
    propertiesByClass = new int[program.classes().size()][];
    for (int i = 0; i < propertiesByClass.length; i++) {
      int owner = i;
      propertiesByClass[i] =
          IntStream.range(0, types.length)
              .filter(property -> properties.get(property).owner() == owner)
              .toArray();
    }
  }

  /** Returns the exception for mixing two runs. */
  public static IllegalArgumentException otherRun(String what) {
    return new IllegalArgumentException(
        "this "
            + what
            + " belongs to another run: each call of graph.vertices(...) starts its own."
            + " Cross over by id(), or with Graph.withProperty");
  }

  /** Returns the snapshot of a vertex. */
  public P vertex(int index) {
    source.checkCaller();
    synchronized (this) {
      refresh();
      P vertex = find(index);
      fillPending();
      return vertex;
    }
  }

  /** Returns the index of a snapshot, or -1 for {@code null}. Refuses one of another run. */
  public int indexOf(@Nullable Object snapshot) {
    if (snapshot == null) {
      return -1;
    }
    if (snapshot instanceof Vertex<?> vertex
        && Snapshots.stateOf(vertex) instanceof VertexHandle<?> handle
        && handle.cache() == this) {
      return handle.index();
    }
    throw otherRun("vertex");
  }

  /** Returns the indexes of a snapshot or a {@code Vertices}. Refuses those of another run. */
  public int[] indexesOf(Object route) {
    if (route instanceof Vertex) {
      return new int[] {indexOf(route)};
    }
    if (route instanceof VertexList<?> list && list.cache() == this) {
      return list.indexes();
    }
    throw otherRun("list of vertices");
  }

  /** Returns the ids of the edges on a route. Refuses those of another run. */
  public int[] edgeIdsOf(Object route) {
    if (route instanceof EdgeList<?, ?> list && list.cache() == this) {
      return list.ids();
    }
    throw otherRun("list of edges");
  }

  /** Returns the position of the edges' class in {@link Program#classes()}, or 0 if it is plain. */
  public int edgeClassOf(Object route) {
    return ((EdgeList<?, ?>) route).edgeClass();
  }

  /**
   * Returns a snapshot of an edge.
   *
   * @param edgeClass a position in {@link Program#classes()}, or 0 for a plain edge
   * @param backwards whether the route leads to the source
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // edgeClass stands for E
  public <E extends Edge<P>> E edge(
      int edgeClass, int id, int from, int to, double weight, boolean backwards) {
    source.checkCaller();
    synchronized (this) {
      refresh();
      E edge = (E) (edgeClass == 0 ? new PlainEdge<P>() : program.factory().apply(edgeClass));
      Snapshots.attach(edge, new EdgeHandle<>(this, id, from, to, weight, backwards));
      if (edgeClass != 0) {
        fill(edge, edgeClass, id);
        fillPending();
      }
      return edge;
    }
  }

  SnapshotSource source() {
    return source;
  }

  int positionOf(Class<?> edgeClass) {
    int position = program.classes().indexOf(edgeClass);
    if (position <= 0 && edgeClass != Edge.class) {
      throw new IllegalArgumentException(
          edgeClass.getName() + " is not an edge class nested in " + type.getName());
    }
    return Math.max(position, 0);
  }

  /** Snapshots that still wait for their fields are left from a failure, such as a full heap. */
  private void refresh() {
    long now = source.epoch();
    if (now != epoch || !unfilled.isEmpty()) {
      epoch = now;
      few = new HashMap<>();
      many = null;
      unfilled.clear();
    }
  }

  /** Returns the object for a vertex. A new one is filled in later, so nothing recurses. */
  private P find(int index) {
    P known = many == null ? few.get(index) : type.cast(many[index]);
    if (known != null) {
      return known;
    }
    P vertex = type.cast(program.factory().apply(0));
    Snapshots.attach(vertex, new VertexHandle<>(this, index));
    unfilled.add(vertex);
    if (many == null && few.size() > source.vertexLimit() / 64) {
      var all = new Object[source.vertexLimit()];
      few.forEach((key, snapshot) -> all[key] = snapshot);
      few = new HashMap<>();
      many = all;
    }
    if (many == null) {
      few.put(index, vertex);
    } else {
      many[index] = vertex;
    }
    return vertex;
  }

  private void fillPending() {
    for (P next = unfilled.peek(); next != null; next = unfilled.peek()) {
      fill(next, 0, indexOf(next));
      unfilled.remove();
    }
  }

  private void fill(Object instance, int owner, int index) {
    for (int property : propertiesByClass[owner]) {
      Object value = source.value(property, index);
      if (types[property] == ValueType.VERTEX && value instanceof Integer vertex) {
        value = vertex < 0 ? null : find(vertex);
      } else if (types[property] == ValueType.VERTICES && value instanceof int[] vertices) {
        value = new VertexList<>(this, vertices);
      }
      program.setter().set(instance, property, value);
    }
  }

  /** An edge without properties. */
  private static final class PlainEdge<P extends Vertex<P>> extends Edge<P> {}
}
