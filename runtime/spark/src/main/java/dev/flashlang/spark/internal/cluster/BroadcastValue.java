package dev.flashlang.spark.internal.cluster;

import java.io.Serializable;
import org.apache.spark.broadcast.Broadcast;

/**
 * A broadcast value: the driver has it, and each executor fetches it once. Spark drops it when the
 * driver has forgotten it.
 *
 * @param <T> the value
 */
public final class BroadcastValue<T> implements Serializable {
  private final Broadcast<StoredValue> broadcast;

  BroadcastValue(Broadcast<StoredValue> broadcast) {
    this.broadcast = broadcast;
  }

  /** Returns the value, which all tasks of a process share. */
  @SuppressWarnings("unchecked") // Cluster.share filled the box with a T
  public T get() {
    return (T) broadcast.value().value();
  }
}
