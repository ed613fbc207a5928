package dev.flashlang.spark.internal.cluster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.Dependency;
import org.apache.spark.OneToOneDependency;
import org.apache.spark.Partition;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.reflect.ClassTag;

/**
 * An RDD whose partitions are what some {@link PartitionWork} gives. A task prefers the executor
 * that holds the same partition of the earliest source.
 *
 * @param <T> the elements
 */
final class WorkRdd<T> extends RDD<T> {
  private final int count;
  private @Nullable PartitionWork<Iterator<T>> work;

  WorkRdd(
      SparkContext context,
      int count,
      List<? extends TaskInput> sources,
      PartitionWork<Iterator<T>> work) {
    super(context, CollectionConverters.asScala(dependenciesOn(sources)).toList(), anyTag());
    this.count = count;
    this.work = work;
  }

  /** A partition that is nothing but its number, so that a task can name one of any source. */
  record Part(int index) implements Partition {}

  /** With a more exact tag, Spark would switch to Kryo, which is slow to start in each task. */
  static <T> ClassTag<T> anyTag() {
    return ClassTag.apply(Object.class);
  }

  static <T> Iterator<T> read(RDD<T> rdd, int partition) {
    return CollectionConverters.asJava(rdd.iterator(new Part(partition), TaskContext.get()));
  }

  @Override
  public Partition[] getPartitions() {
    return IntStream.range(0, count).mapToObj(Part::new).toArray(Partition[]::new);
  }

  @Override
  public scala.collection.Iterator<T> compute(Partition partition, TaskContext context) {
    return CollectionConverters.asScala(requireNonNull(work).run(partition.index()));
  }

  /** A checkpoint calls this. The work refers to the sources too. */
  @Override
  public void clearDependencies() {
    super.clearDependencies();
    work = null;
  }

  private static List<Dependency<?>> dependenciesOn(List<? extends TaskInput> sources) {
    List<Dependency<?>> dependencies = new ArrayList<>();
    for (TaskInput source : sources) {
      dependencies.add(new OneToOneDependency<>(source.rdd()));
    }
    return dependencies;
  }
}
