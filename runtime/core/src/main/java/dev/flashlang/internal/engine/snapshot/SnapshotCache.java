package dev.flashlang.internal.engine.snapshot;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import dev.flashlang.internal.Snapshots;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Property;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
public final class SnapshotCache<P extends Vertex<P>> implements SnapshotFactory<P> {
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
    types = new ValueType[properties.size()];
    propertiesByClass = new int[program.classes().size()][0];
    for (int property = 0; property < types.length; property++) {
      types[property] = properties.get(property).type();
      int owner = properties.get(property).owner();
      int count = propertiesByClass[owner].length;
      propertiesByClass[owner] = Arrays.copyOf(propertiesByClass[owner], count + 1);
      propertiesByClass[owner][count] = property;
    }
  }

  @Override
  public SnapshotSource source() {
    return source;
  }

  @Override
  public P vertex(int index) {
    source.checkCaller();
    synchronized (source.monitor()) {
      refresh();
      P vertex = find(index);
      fillPending();
      return vertex;
    }
  }

  /** Returns whether {@code object} is the snapshot of one of this run's vertices. */
  public boolean isOwn(@Nullable Object object) {
    return handleOf(object) instanceof VertexHandle<?> handle && handle.factory() == this;
  }

  @Override
  public int indexOf(@Nullable Object snapshot) {
    if (snapshot == null) {
      return -1;
    }
    if (handleOf(snapshot) instanceof VertexHandle<?> handle && handle.factory() == this) {
      return handle.index();
    }
    throw SnapshotFactory.otherRun("vertex");
  }

  @Override
  public int[] indexesOf(Object route) {
    if (route instanceof Vertex) {
      return new int[] {indexOf(route)};
    }
    if (route instanceof VertexSnapshots<?> list && list.factory() == this) {
      return list.indexes();
    }
    throw SnapshotFactory.otherRun("list of vertices");
  }

  /** Returns the ids of the edges on a route. Refuses those of another run. */
  public int[] edgeIdsOf(Object route) {
    if (route instanceof EdgeSnapshots<?, ?> list && list.factory() == this) {
      return list.ids();
    }
    throw SnapshotFactory.otherRun("list of edges");
  }

  /** Returns the position of the edges' class in {@link Program#classes()}, or 0 if it is plain. */
  public int edgeClassOf(Object route) {
    return ((EdgeSnapshots<?, ?>) route).edgeClass();
  }

  /** Returns what a function of snapshots gave, of any run, as a sink receives it. */
  public static @Nullable Object cell(@Nullable Object value) {
    if (handleOf(value) instanceof VertexHandle<?> handle) {
      return handle.factory().source().names().cell(handle.index());
    }
    return value instanceof VertexSnapshots<?> list
        ? list.factory().source().names().cell(ValueType.VERTICES, list.indexes())
        : value;
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // edgeClass stands for E
  public <E extends Edge<P>> E edge(
      int edgeClass, int id, int from, int to, double weight, boolean backwards) {
    source.checkCaller();
    synchronized (source.monitor()) {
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

  private static @Nullable Object handleOf(@Nullable Object object) {
    return object instanceof Vertex<?> vertex ? Snapshots.stateOf(vertex) : null;
  }

  /**
   * Forgets all snapshots after a write. It also does if some still wait for their fields, which
   * happens only after a failure such as a full heap.
   */
  private void refresh() {
    long now = source.status().epoch();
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
    if (many == null && few.size() > source.names().limit() / 64) {
      var all = new Object[source.names().limit()];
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
      Object value =
          ValueTypes.present(
              types[property],
              source.value(property, index),
              this::find,
              vertices -> new VertexSnapshots<>(this, vertices));
      program.setter().set(instance, property, value);
    }
  }

  /** An edge without properties. */
  private static final class PlainEdge<P extends Vertex<P>> extends Edge<P> {}
}
