package dev.flashlang.spark.internal.cluster;

import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.text.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction2;

/** The driver's side of a Spark application: it defines distributed values, and runs jobs. */
public final class Cluster {
  private static final String SHORT_SITE = "callSite.short";
  private static final String LONG_SITE = "callSite.long";
  private static final AtomicLong JOBS = new AtomicLong();

  private final SparkSession session;
  private final SparkContext context;
  private final @Nullable BroadcastValue<? extends Supplier<ClassLoader>> classes;

  /** Uses the application of {@code session}. */
  public Cluster(SparkSession session) {
    this(session, null);
  }

  private Cluster(
      SparkSession session, @Nullable BroadcastValue<? extends Supplier<ClassLoader>> classes) {
    this.session = session;
    this.classes = classes;
    context = session.sparkContext();
  }

  /** Returns the same cluster, for values whose classes come from {@code loader}. */
  public Cluster withClasses(BroadcastValue<? extends Supplier<ClassLoader>> loader) {
    return new Cluster(session, loader);
  }

  public SparkSession session() {
    return session;
  }

  /** Returns how many tasks can run at once. */
  public int parallelism() {
    return context.defaultParallelism();
  }

  /** Returns about how many bytes of heap there are for each running task. */
  public long memoryOfATask() {
    return context.isLocal()
        ? Runtime.getRuntime().maxMemory() / parallelism()
        : ((long) context.executorMemory() << 20)
            / context.conf().getInt("spark.executor.cores", 1);
  }

  /**
   * Returns a number from the session's configuration.
   *
   * @throws IllegalArgumentException if it is set to anything but a positive whole number
   */
  public long setting(String name, long fallback) {
    String text = session.conf().get(name, Long.toString(fallback));
    if (!text.matches("0*[1-9]\\d{0,17}")) {
      throw new IllegalArgumentException(
          name + " must be a positive whole number, not " + Text.quote(text));
    }
    return Long.parseLong(text);
  }

  /** Broadcasts a value. */
  public <T> BroadcastValue<T> broadcast(T value) {
    return new BroadcastValue<>(context.broadcast(new StoredValue(value), WorkRdd.anyTag()));
  }

  /** Defines a value for each partition, which is kept once a job has needed it. */
  public <T> Partitioned<T> partitioned(
      int partitions, List<? extends TaskInput> sources, PartitionWork<T> work) {
    WorkRdd<StoredValue> node = boxed(partitions, sources, work);
    node.persist(StorageLevel.MEMORY_AND_DISK());
    return new Partitioned<>(node, classes);
  }

  /** Defines a shuffle of the records that {@code work} gives in each partition. */
  public Exchange exchange(
      int partitions,
      int buckets,
      List<? extends TaskInput> sources,
      PartitionWork<Iterator<ShuffleRecord>> work) {
    return new Exchange(
        new WorkRdd<>(
            context, partitions, sources, sender -> Exchange.seal(sender, work.run(sender))),
        buckets);
  }

  /** Defines an RDD for the user. */
  public <T> JavaRDD<T> export(
      int partitions, List<? extends TaskInput> sources, PartitionWork<Iterator<T>> work) {
    return new WorkRdd<>(context, partitions, sources, work).toJavaRDD();
  }

  /**
   * Stores what {@code work} gives so that it outlives an executor and needs no source any more: in
   * the application's checkpoint folder if it has one, and else on the disks of two executors.
   */
  public <T> Partitioned<T> checkpoint(
      int partitions, List<? extends TaskInput> sources, PartitionWork<T> work) {
    WorkRdd<StoredValue> node = boxed(partitions, sources, work);
    if (context.getCheckpointDir().isDefined()) {
      node.checkpoint();
    } else {
      node.persist(context.isLocal() ? StorageLevel.DISK_ONLY() : StorageLevel.DISK_ONLY_2());
      node.localCheckpoint();
    }
    var stored = new Partitioned<T>(node, classes);
    collect(partitions, List.of(stored), partition -> stored.get(partition) != null);
    return stored;
  }

  /** Runs a job, and returns what {@code work} gives in each partition. */
  public <T> List<T> collect(
      int partitions, List<? extends TaskInput> sources, PartitionWork<T> work) {
    return collect(partitions, IntStream.range(0, partitions), sources, work);
  }

  /** Runs a job on some of the partitions. */
  @SuppressWarnings("unchecked") // the bytes are those of a T
  public <T> List<T> collect(
      int partitions, IntStream chosen, List<? extends TaskInput> sources, PartitionWork<T> work) {
    WorkRdd<byte[]> node =
        new WorkRdd<>(
            context,
            partitions,
            sources,
            partition -> List.of(Codec.encode(work.run(partition))).iterator());
    var numbers = CollectionConverters.asScala(chosen.<Object>mapToObj(i -> i).toList()).toList();
    Object encoded = await(() -> context.runJob(node, new First(), numbers, WorkRdd.anyTag()));
    ClassLoader loader = classes == null ? Codec.taskLoader() : classes.get().get();
    List<T> results = new ArrayList<>();
    for (Object bytes : (Object[]) encoded) {
      results.add((T) Codec.decode((byte[]) bytes, loader, UnaryOperator.identity()));
    }
    return results;
  }

  /**
   * Calls {@code action}. Spark's UI shows the stages that it defines under {@code label}, and a
   * {@link Refusal} leaves with the label in front.
   */
  public <T extends @Nullable Object> T labelled(String label, Supplier<T> action) {
    String outerShort = context.getLocalProperty(SHORT_SITE);
    String outerLong = context.getLocalProperty(LONG_SITE);
    context.setLocalProperty(SHORT_SITE, label);
    context.setLocalProperty(LONG_SITE, label);
    try {
      return action.get();
    } catch (Refusal e) {
      throw new IllegalStateException(
          context.getLocalProperty(SHORT_SITE) + " cannot run on Spark: " + e.getMessage(), e);
    } finally {
      context.setLocalProperty(SHORT_SITE, outerShort);
      context.setLocalProperty(LONG_SITE, outerLong);
    }
  }

  /** Changes the label of the enclosing {@link #labelled}. */
  public void relabel(String label) {
    context.setLocalProperty(SHORT_SITE, label);
    context.setLocalProperty(LONG_SITE, label);
  }

  /** Calls something that runs jobs. An interrupt cancels them, and their faults are unwrapped. */
  public <T> T await(Supplier<T> jobs) {
    Failures.checkInterrupt();
    String tag = "flash-" + JOBS.incrementAndGet();
    context.addJobTag(tag);
    try {
      return jobs.get();
    } catch (Exception e) { // Scala throws checked exceptions without declaring them
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InterruptedException) {
          context.cancelJobsWithTag(tag);
          Thread.currentThread().interrupt();
          throw Failures.cancelled();
        } else if (cause instanceof Refusal refusal) {
          throw refusal;
        } else if (cause instanceof BadData) {
          throw new IllegalArgumentException(cause.getMessage(), e);
        }
      }
      throw e instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException("a Spark job failed: " + e.getMessage(), e);
    } finally {
      context.removeJobTag(tag);
    }
  }

  private <T> WorkRdd<StoredValue> boxed(
      int partitions, List<? extends TaskInput> sources, PartitionWork<T> work) {
    return new WorkRdd<>(
        context,
        partitions,
        sources,
        partition -> List.of(new StoredValue(work.run(partition))).iterator());
  }

  /** A class, because Spark would parse the bytecode of a lambda anew for each job. */
  private static final class First
      extends AbstractFunction2<TaskContext, scala.collection.Iterator<byte[]>, Object>
      implements Serializable {
    @Override
    public Object apply(TaskContext task, scala.collection.Iterator<byte[]> elements) {
      return elements.next();
    }
  }
}
