package dev.flashlang.spark.internal.driver;

import dev.flashlang.EdgeSet;
import dev.flashlang.Graph;
import dev.flashlang.Route;
import dev.flashlang.Sink;
import dev.flashlang.Vertex;
import dev.flashlang.VertexSet;
import dev.flashlang.Vertices;
import dev.flashlang.internal.engine.DriverObjects;
import dev.flashlang.kernel.Program;
import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.kernel.CapturedValues;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a chain captured, ready to travel.
 *
 * @param bytes the encoded {@link CapturedValues}
 * @param sets the handles of the sets in it that need a replica
 * @param sinks the sinks in it, which stay on the driver
 */
record EncodedCaptures(byte[] bytes, List<Integer> sets, List<Sink> sinks) {
  /**
   * Copies the values as they are now.
   *
   * @throws Refusal if one cannot travel
   */
  static EncodedCaptures of(
      Program program, DriverObjects<Handle> objects, @Nullable Object[] values) {
    List<Integer> sets = new ArrayList<>();
    List<Sink> sinks = new ArrayList<>();
    @Nullable Object[] tokens = values.clone();
    for (int i = 0; i < tokens.length; i++) {
      if (values[i] instanceof Vertex<?> vertex) {
        tokens[i] = new CapturedValues.VertexToken(objects.vertex(vertex));
      } else if (values[i] instanceof Vertices<?> list) {
        tokens[i] = new CapturedValues.ListToken(objects.vertices(list));
      } else if (values[i] instanceof VertexSet<?> given) {
        Handle set = objects.set(given);
        tokens[i] = new CapturedValues.SetToken(set.id, given.size());
        if (set.id != CapturedValues.ALL) {
          sets.add(set.id);
        }
      }
    }
    byte[] bytes =
        Codec.encode(
            new CapturedValues(tokens, CapturedValues.PROCESS, statics(program.classes().get(0))),
            object -> {
              if (object instanceof Sink sink) {
                sinks.add(sink);
                return new CapturedValues.SinkToken(sinks.size() - 1);
              }
              return portable(object);
            });
    return new EncodedCaptures(bytes, sets, sinks);
  }

  /** Refuses an object that only makes sense on the driver. */
  static Object portable(Object object) {
    if (object instanceof Route || object instanceof EdgeSet || object instanceof Graph) {
      throw new Refusal(
          "an operator captures a graph, an edge, or an object with a vertex or a set inside:"
              + " capture a vertex, a Vertices or a VertexSet itself, or its ids");
    }
    return object;
  }

  /** Leaves out the fields that cannot travel, which only the driver can be using. */
  private static Map<String, byte[]> statics(Class<?> type) {
    var statics = new HashMap<String, byte[]>();
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isStatic(modifiers) && !Modifier.isFinal(modifiers) && !field.isSynthetic()) {
        encode(field).ifPresent(bytes -> statics.put(field.getName(), bytes));
      }
    }
    return statics;
  }

  private static Optional<byte[]> encode(Field field) {
    try {
      field.setAccessible(true);
      Object value = field.get(null);
      return value instanceof Sink
          ? Optional.empty()
          : Optional.of(Codec.encode(value, EncodedCaptures::portable));
    } catch (Refusal | IllegalAccessException e) {
      return Optional.empty();
    }
  }
}
