package dev.flashlang.spark.internal.task;

import dev.flashlang.spark.internal.cluster.Codec;
import dev.flashlang.spark.internal.cluster.Refusal;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Comparator;

/**
 * An exception of the user's code. It travels as data, since Spark would run a failed task again.
 *
 * @param superstep the number of the superstep in its run
 * @param vertex where it was thrown, or -1
 */
public record TaskFailure(long superstep, int partition, int vertex, byte[] thrown)
    implements Serializable {
  /** The order in which one thread would have met them. */
  public static final Comparator<TaskFailure> EARLIEST =
      Comparator.comparingLong(TaskFailure::superstep).thenComparingInt(TaskFailure::partition);

  static TaskFailure of(long superstep, int partition, int vertex, Throwable thrown) {
    try {
      return new TaskFailure(superstep, partition, vertex, Codec.encode(thrown));
    } catch (Refusal | UncheckedIOException e) {
      var plain = new IllegalStateException(thrown.toString());
      plain.setStackTrace(thrown.getStackTrace());
      return new TaskFailure(superstep, partition, vertex, Codec.encode(plain));
    }
  }

  /** Carries an exception of the user's code out of an action. */
  public static final class Signal extends RuntimeException {
    final int vertex;

    public Signal(int vertex, Throwable cause) {
      super(null, cause, false, false);
      this.vertex = vertex;
    }
  }
}
