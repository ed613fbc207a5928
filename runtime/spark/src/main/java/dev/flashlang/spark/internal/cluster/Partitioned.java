package dev.flashlang.spark.internal.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;

/**
 * One immutable value in each partition, kept in the executors' memory or on their disks.
 *
 * @param <T> the values
 */
public final class Partitioned<T> extends TaskInput {
  private final WorkRdd<StoredValue> node;
  private final @Nullable BroadcastValue<? extends Supplier<ClassLoader>> loader;

  Partitioned(
      WorkRdd<StoredValue> node, @Nullable BroadcastValue<? extends Supplier<ClassLoader>> loader) {
    this.node = node;
    this.loader = loader;
  }

  /** Returns the value of the calling task's partition, and computes it if it is not kept. */
  @SuppressWarnings("unchecked") // the work that filled the box gave a T
  public T get(int partition) {
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader == null ? outer : loader.get().get());
    try {
      Iterator<StoredValue> boxes = WorkRdd.read(node, partition);
      Object value = boxes.next().value();
      // Reaching the end unlocks the block.
      boxes.forEachRemaining(box -> {});
      return (T) value;
    } finally {
      thread.setContextClassLoader(outer);
    }
  }

  /** Drops the values. Unless this is a checkpoint, they are computed again when needed. */
  @Override
  public void release() {
    SparkContext context = node.context();
    if (node.getCheckpointFile().isDefined()) {
      var folder = new Path(node.getCheckpointFile().get());
      try {
        folder.getFileSystem(context.hadoopConfiguration()).delete(folder, true);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (node.isCheckpointed()) {
      // RDD.unpersist would log a warning for each checkpoint.
      context.unpersistRDD(node.id(), false);
    } else if (node.getStorageLevel().isValid()) {
      node.unpersist(false);
    }
  }

  @Override
  RDD<StoredValue> rdd() {
    return node;
  }
}
