package dev.flashlang.spark.internal.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partition;
import org.apache.spark.ShuffleDependency;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.rdd.ShuffledRDD;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;

/** A shuffle of records. Bucket p is for partition p, and any further ones for whoever asks. */
public final class Exchange extends TaskInput {
  private final Shuffled shuffled;
  private final int shuffle;

  Exchange(RDD<Tuple2<Integer, byte[]>> sealed, int buckets) {
    shuffled = new Shuffled(sealed, buckets);
    shuffle = ((ShuffleDependency<?, ?, ?>) shuffled.dependencies().head()).shuffleId();
  }

  /** Shuffles the records that an RDD of the user's gives. */
  public static Exchange of(JavaRDD<ShuffleRecord> records, int buckets) {
    return new Exchange(
        records.mapPartitionsWithIndex((sender, sent) -> seal(sender, sent), false).rdd(), buckets);
  }

  /** Returns the contents of a bucket, by sender and then in the order sent. Only for tasks. */
  public <T> List<T> read(int bucket, Class<T> type) {
    var ordered = new TreeMap<Long, T>();
    Iterator<Tuple2<Integer, byte[]>> arriving = WorkRdd.read(shuffled, bucket);
    while (arriving.hasNext()) {
      byte[] bytes = arriving.next()._2();
      var contents = new ByteArrayInputStream(bytes, Long.BYTES, bytes.length - Long.BYTES);
      ordered.put(
          ByteBuffer.wrap(bytes).getLong(),
          type.cast(Codec.read(contents, Codec.taskLoader(), UnaryOperator.identity())));
    }
    return new ArrayList<>(ordered.values());
  }

  /** Left to itself, Spark deletes the files only after a full collection on the driver. */
  @Override
  public void release() {
    if (shuffled.context().cleaner().isDefined()) {
      shuffled.context().cleaner().get().doCleanupShuffle(shuffle, false);
    }
  }

  @Override
  RDD<?> rdd() {
    return shuffled;
  }

  /** Encodes records, each behind its sender and number, since a shuffle keeps no order. */
  static Iterator<Tuple2<Integer, byte[]>> seal(int sender, Iterator<ShuffleRecord> records) {
    return new Iterator<>() {
      private int number;

      @Override
      public boolean hasNext() {
        return records.hasNext();
      }

      @Override
      public Tuple2<Integer, byte[]> next() {
        ShuffleRecord record = records.next();
        var bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putInt(sender).putInt(number++).array());
        Codec.write(record.contents(), UnaryOperator.identity(), bytes);
        return new Tuple2<>(record.bucket(), bytes.toByteArray());
      }
    };
  }

  /** Spark would gather the readers where most was written, and with them a graph's partitions. */
  private static final class Shuffled extends ShuffledRDD<Integer, byte[], byte[]> {
    Shuffled(RDD<Tuple2<Integer, byte[]>> sealed, int buckets) {
      super(
          sealed,
          new HashPartitioner(buckets),
          WorkRdd.anyTag(),
          WorkRdd.anyTag(),
          WorkRdd.anyTag());
    }

    @Override
    public scala.collection.immutable.Seq<String> getPreferredLocations(Partition partition) {
      return CollectionConverters.asScala(List.<String>of()).toList();
    }
  }
}
