package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import dev.flashlang.kernel.Frame;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Every worker's log for one position in the running kernel's messages. All kernels of a run share
 * it, since messages are delivered before the next kernel sends.
 */
final class Inbox {
  private @Nullable MessageLog[] logs = new MessageLog[1];
  private ReachedTargets reached = new ReachedTargets(0);
  private Buckets buckets = Buckets.ONE;

  /** The slots of the sealed logs that have messages. */
  private int[] senders = new int[1];

  private int senderCount;
  private long size;

  /** Whether a replay must put the series of chunks in order. */
  private boolean merges;

  void reserve(int workers) {
    if (logs.length < workers) {
      logs = Arrays.copyOf(logs, workers);
      senders = Arrays.copyOf(senders, workers);
    }
  }

  void addLog(int slot, MessageLog log) {
    logs[slot] = log;
  }

  /** Prepares for messages to the targets below {@code limit}. See {@link Buckets#divide}. */
  void begin(int limit, int bucketCount, boolean mayDeal) {
    buckets = Buckets.divide(limit, bucketCount, mayDeal);
    if (!reached.covers(limit)) {
      reached = new ReachedTargets(limit);
    }
  }

  Buckets buckets() {
    return buckets;
  }

  /**
   * Prepares for {@link #batch}, and returns a mask like {@link MessageLog#touched} for all logs.
   *
   * @param shared whether any worker but the caller may have sent
   * @param ordered whether the replay must follow sender order
   */
  long seal(boolean shared, boolean ordered) {
    int slots = shared ? logs.length : 1;
    long touched = 0;
    senderCount = 0;
    size = 0;
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      if (log != null && log.touched() != 0) {
        touched |= log.touched();
        senders[senderCount++] = slot;
        // A log is counted when a chunk is closed, which the only chunk of a pass need not be.
        size += shared ? log.counted() : log.count();
      }
    }
    // Even one log may be out of order, since a worker starts at its own stripe.
    merges = ordered && shared;
    return touched;
  }

  /** Returns the number of entries in the sealed logs. */
  long size() {
    return size;
  }

  /** Returns the messages of one bucket, for the worker that has {@code frame}. */
  MessageBatch batch(int bucket, Frame frame, boolean toEdges) {
    return new MessageBatch(
        reader -> replay(bucket, reader),
        reached,
        () -> listReached(bucket),
        target -> {
          frame.poll();
          frame.failedAt(toEdges ? -1 : target);
        });
  }

  /** Removes the reached targets of a bucket, and adds them to {@code into} if there is one. */
  void clearReached(int bucket, @Nullable Inbox into) {
    for (int stretch = 0; stretch < buckets.stretches(); stretch++) {
      int from = buckets.stretchStart(bucket, stretch);
      reached.clear(from, from + buckets.stretchLength(), into == null ? null : into.reached);
    }
  }

  /** Moves the lowest reached targets of a range to {@code batch}, and returns their number. */
  int takeReached(int range, int[] batch) {
    return reached.take(buckets.rangeStart(range), buckets.rangeStart(range + 1), batch);
  }

  /** Empties the sealed logs. Each worker may keep buffers for {@code spare} entries. */
  void clear(long spare) {
    for (int i = 0; i < senderCount; i++) {
      sender(i).spend(spare);
    }
    senderCount = 0;
    size = 0;
  }

  private int[] listReached(int bucket) {
    int count = 0;
    for (int stretch = 0; stretch < buckets.stretches(); stretch++) {
      int from = buckets.stretchStart(bucket, stretch);
      count += reached.count(from, from + buckets.stretchLength());
    }
    int[] targets = new int[count];
    count = 0;
    for (int stretch = 0; stretch < buckets.stretches(); stretch++) {
      int from = buckets.stretchStart(bucket, stretch);
      count = reached.copy(from, from + buckets.stretchLength(), targets, count);
    }
    return targets;
  }

  private void replay(int bucket, MessageBatch.Reader reader) {
    if (merges) {
      replayInOrder(bucket, reader);
      return;
    }
    for (int i = 0; i < senderCount; i++) {
      sender(i).read(bucket, reader);
    }
  }

  /** Reads the series of all logs in the order of their chunks. */
  private void replayInOrder(int bucket, MessageBatch.Reader reader) {
    int count = 0;
    for (int i = 0; i < senderCount; i++) {
      count += sender(i).marks().series(bucket);
    }
    // The first chunk of each series, and its place in the second array, which tells its sender
    // and its number in that sender's log.
    long[] byChunk = new long[count];
    long[] origins = new long[count];
    count = 0;
    for (int i = 0; i < senderCount; i++) {
      SenderMarks marks = sender(i).marks();
      int all = marks.series(bucket);
      for (int series = 0; series < all; series++) {
        byChunk[count] = (long) marks.firstChunk(bucket, series) << 32 | count;
        origins[count++] = (long) i << 32 | series;
      }
    }
    Arrays.sort(byChunk);
    for (long next : byChunk) {
      long origin = origins[(int) next];
      MessageLog log = sender((int) (origin >>> 32));
      SenderMarks marks = log.marks();
      log.read(bucket, marks.start(bucket, (int) origin), marks.end(bucket, (int) origin), reader);
    }
  }

  private MessageLog sender(int rank) {
    return Objects.requireNonNull(logs[senders[rank]]);
  }
}
