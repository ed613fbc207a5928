package dev.flashlang.samples.spark;

import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Measures the time, the jobs and the shuffled bytes of some work. */
final class JobMeter extends SparkListener {
  private final SparkContext context;
  private final AtomicLong jobs = new AtomicLong();
  private final AtomicLong written = new AtomicLong();
  private final AtomicLong read = new AtomicLong();

  /** One measurement. The bytes are those in the shuffle's files, which are compressed. */
  record Reading(double seconds, long jobs, long bytesWritten, long bytesRead) {}

  private JobMeter(SparkContext context) {
    this.context = context;
  }

  static JobMeter on(SparkContext context) {
    var meter = new JobMeter(context);
    context.addSparkListener(meter);
    return meter;
  }

  Reading measure(Runnable work) throws TimeoutException {
    context.listenerBus().waitUntilEmpty();
    Stream.of(jobs, written, read).forEach(counter -> counter.set(0));
    long start = System.nanoTime();
    work.run();
    double seconds = (System.nanoTime() - start) / 1e9;
    context.listenerBus().waitUntilEmpty();
    return new Reading(seconds, jobs.get(), written.get(), read.get());
  }

  @Override
  public void onJobStart(SparkListenerJobStart job) {
    jobs.incrementAndGet();
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd task) {
    if (task.taskMetrics() != null) {
      written.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
      read.addAndGet(task.taskMetrics().shuffleReadMetrics().totalBytesRead());
    }
  }
}
