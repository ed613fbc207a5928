/**
 * The state of a run in the executors: a {@link dev.flashlang.spark.internal.task.PartitionState}
 * in each partition. A {@link dev.flashlang.spark.internal.task.Superstep} makes the next state
 * from the last one by a list of actions, and changes nothing that exists, so Spark may run it
 * again at any time.
 */
@NullMarked
package dev.flashlang.spark.internal.task;

import org.jspecify.annotations.NullMarked;
