package dev.flashlang.spark.internal.kernel;

import dev.flashlang.spark.internal.cluster.Refusal;
import dev.flashlang.spark.internal.task.Task;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a chain captured, with tokens for the objects that live on the driver.
 *
 * @param process names the driver's process
 * @param statics the encoded values of the program's static fields that are not final, by name
 */
public record CapturedValues(@Nullable Object[] values, String process, Map<String, byte[]> statics)
    implements Serializable {

  /** Names this process. */
  public static final String PROCESS = UUID.randomUUID().toString();

  /** The handle of the set of all the graph's vertices, which needs no replica. */
  public static final int ALL = 0;

  /** Stands for a snapshot. */
  public record VertexToken(int vertex) implements Serializable {}

  /** Stands for a {@code Vertices}. */
  public record ListToken(int[] vertices) implements Serializable {}

  /** Stands for a {@code VertexSet}. */
  public record SetToken(int handle, long size) implements Serializable {}

  /** Stands for the sink at a position in the driver's list. */
  public record SinkToken(int sink) implements Serializable {}

  /** Gives the static fields of an executor's copy of the program the driver's values. */
  void assignStatics(Task task) {
    if (process.equals(PROCESS)) {
      return;
    }
    statics.forEach(
        (name, bytes) -> {
          try {
            Field field = task.scope.type().getDeclaredField(name);
            field.setAccessible(true);
            field.set(null, task.decode(bytes, value -> value));
          } catch (ReflectiveOperationException e) {
            throw new Refusal("the static field " + name + " cannot be set in an executor");
          }
        });
  }
}
