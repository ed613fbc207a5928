package dev.flashlang.spark.internal.cluster;

import java.io.Serializable;
import org.apache.spark.rdd.RDD;

/** Something that tasks read, and that Spark therefore has to know about and to recover. */
public abstract class TaskInput implements Serializable {
  TaskInput() {}

  abstract RDD<?> rdd();

  /** Frees the memory and the disk that it holds. Nothing may need it afterwards. */
  public abstract void release();
}
