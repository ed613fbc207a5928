package dev.flashlang.spark.internal.task;

import java.io.Serializable;

/** One thing that every partition does in a superstep. */
@FunctionalInterface
public interface Action extends Serializable {
  /** Acts on one partition. */
  void apply(Task task);
}
