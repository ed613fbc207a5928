package dev.flashlang.cli.result;

import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the plain Java values that a program may return into rows. */
final class ReturnedValues {
  private ReturnedValues() {}

  /** Returns what an optional holds, and any other value as it is. */
  static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** Writes a row for each item: a record's components, or else the item alone. */
  static void write(Iterable<?> items, Sink sink) {
    boolean isFirst = true;
    for (Object item : items) {
      RecordComponent[] components = item == null ? null : item.getClass().getRecordComponents();
      if (isFirst) {
        sink.header(
            components == null
                ? new String[] {item instanceof Vertex<?> ? "id" : "value"}
                : Stream.of(components).map(RecordComponent::getName).toArray(String[]::new));
        isFirst = false;
      }
      sink.row(
          components == null
              ? new Object[] {cell(item)}
              : Stream.of(components).map(component -> cell(read(component, item))).toArray());
    }
  }

  static void write(Map<?, ?> map, Sink sink) {
    sink.header("key", "value");
    map.forEach((key, value) -> sink.row(cell(key), cell(value)));
  }

  /** Returns a value as a sink takes it, with each vertex as its key. */
  static @Nullable Object cell(@Nullable Object value) {
    Object plain = unwrap(value);
    if (plain instanceof Vertex<?> vertex) {
      return vertex.key().equals(Long.toString(vertex.id())) ? (Object) vertex.id() : vertex.key();
    }
    if (plain instanceof Iterable<?> items && !(plain instanceof Path)) {
      var cells = new ArrayList<@Nullable Object>();
      items.forEach(item -> cells.add(cell(item)));
      return cells;
    }
    return plain;
  }

  private static @Nullable Object read(RecordComponent component, @Nullable Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component.getName() + " of the result", e);
    }
  }
}
