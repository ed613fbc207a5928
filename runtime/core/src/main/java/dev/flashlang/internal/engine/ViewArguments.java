package dev.flashlang.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.flashlang.Vertex;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.ValueTypes;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.state.VertexNames;
import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Text;
import dev.flashlang.kernel.CompiledFunction;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the set and the function that a view of a graph takes into that graph's vertices. The set
 * may come from another graph: its vertices are matched by key, and those that this graph lacks are
 * passed over.
 */
public final class ViewArguments {
  private ViewArguments() {}

  /** Returns the vertices of {@code graph} that a subgraph keeps. */
  public static BitSet kept(VertexIds graph, Selection<?, ?> set) {
    VertexNames names = set.engine().names();
    var kept = new BitSet();
    IntStream.of(set.members().toArray())
        .map(member -> names.indexIn(graph, member))
        .filter(vertex -> vertex >= 0)
        .forEach(kept::set);
    return kept;
  }

  /** Returns for each vertex of {@code graph} the one into which a contraction merges it. */
  public static <P extends Vertex<P>, T> int[] representatives(
      VertexIds graph,
      RunVertexSet<P, ?, T> set,
      Function<? super P, ? extends @Nullable P> function) {
    Engine<?, T> engine = set.selection().engine();
    T compiled = runIfCompiled(set, function);
    ValueTable table =
        compiled == null ? set.uncompiled().evaluate(function) : engine.fetch(compiled, null);
    VertexNames names = engine.names();
    int[] representatives = ArrayOps.range(0, graph.count());
    for (int i = 0; i < table.vertices().length; i++) {
      int vertex = names.indexIn(graph, table.vertices()[i]);
      if (vertex >= 0 && !table.column(0).isNull(i)) {
        Object value = table.column(0).get(i);
        int chosen = value instanceof Integer index ? index : set.indexOf(value);
        representatives[vertex] = names.indexIn(graph, chosen);
        if (representatives[vertex] < 0) {
          throw new IllegalArgumentException(
              "the representative %s of %s is not a vertex of this graph"
                  .formatted(Text.quote(names.key(chosen)), Text.quote(graph.key(vertex))));
        }
      }
    }
    return representatives;
  }

  /** Returns the table of a new property, for {@link #forEachValue} wherever its rows lie. */
  public static <P extends Vertex<P>, T> T propertyTable(
      RunVertexSet<P, ?, T> set, Function<? super P, ? extends @Nullable Object> function) {
    T compiled = runIfCompiled(set, function);
    if (compiled != null) {
      return compiled;
    }
    ValueTable table = set.uncompiled().evaluate(vertex -> idIfSnapshot(function.apply(vertex)));
    return set.selection().engine().store(table);
  }

  /**
   * Gives {@code action} each value of a new property as a graph stores it, with its vertex there.
   *
   * @throws IllegalArgumentException if a graph cannot store one of them
   */
  public static void forEachValue(
      VertexIds graph,
      String name,
      ValueTable table,
      VertexNames names,
      ObjIntConsumer<Object> action) {
    Values values = table.column(0);
    for (int i = 0; i < table.vertices().length; i++) {
      int vertex = names.indexIn(graph, table.vertices()[i]);
      if (vertex >= 0 && !values.isNull(i)) {
        Object value =
            ValueTypes.present(
                values.type(),
                values.get(i),
                names::id,
                list -> {
                  throw cannotHold(name, "Vertices");
                });
        action.accept(stored(name, idIfSnapshot(value)), vertex);
      }
    }
  }

  @SuppressWarnings("unchecked") // a chain that ends in values gives the engine's table
  private static <T> @Nullable T runIfCompiled(RunVertexSet<?, ?, T> set, Object function) {
    return requireNonNull(function, "function") instanceof CompiledFunction compiled
        ? (T) compiled.evaluate(set)
        : null;
  }

  private static @Nullable Object idIfSnapshot(@Nullable Object value) {
    return value instanceof Vertex<?> vertex ? (Object) vertex.id() : value;
  }

  private static Object stored(String name, Object value) {
    if (value instanceof Character) {
      return value.toString();
    }
    if (value instanceof Number || value instanceof Boolean || value instanceof String) {
      return value;
    }
    throw cannotHold(name, value.getClass().getSimpleName());
  }

  private static IllegalArgumentException cannotHold(String name, String type) {
    return new IllegalArgumentException(
        "the property %s must hold numbers, booleans, strings or vertices, not %s"
            .formatted(Text.quote(name), type));
  }
}
