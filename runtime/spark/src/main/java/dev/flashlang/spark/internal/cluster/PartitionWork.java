package dev.flashlang.spark.internal.cluster;

import java.io.Serializable;

/**
 * What a task computes. It must give the same whenever it runs again.
 *
 * @param <T> the result
 */
@FunctionalInterface
public interface PartitionWork<T> extends Serializable {
  /** Computes the result for one partition. */
  T run(int partition);
}
