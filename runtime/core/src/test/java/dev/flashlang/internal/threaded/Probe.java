package dev.flashlang.internal.threaded;

import dev.flashlang.Edge;
import dev.flashlang.Vertex;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The program class of every {@link Script}. Its fields are a map, by property. */
final class Probe extends Vertex<Probe> {
  final Map<Integer, @Nullable Object> fields = new HashMap<>();

  @Nullable Object get(int property) {
    return fields.get(property);
  }

  /** Its edge class. */
  static final class Link extends Edge<Probe> {
    final Map<Integer, @Nullable Object> fields = new HashMap<>();
  }
}
