package dev.flashlang.internal.threaded.message;

import dev.flashlang.internal.engine.aggregate.MessageBatch;
import dev.flashlang.internal.engine.aggregate.ReachedTargets;
import dev.flashlang.kernel.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Every worker's log for one position in the running kernel's messages. All kernels of a run share
 * it, since messages are delivered before the next kernel sends.
 */
final class Inbox {
  private @Nullable MessageLog[] logs = new MessageLog[1];
  private ReachedTargets reached = new ReachedTargets(0);
  private int shift;
  private int slots;

  // When sender order matters and several workers sent: for each chunk that sent anything, in the
  // order of the chunks, its log and the number of its mark in that log.
  private MessageLog @Nullable [] markLogs;
  private int[] marks = new int[0];

  void reserve(int workers) {
    if (logs.length < workers) {
      logs = Arrays.copyOf(logs, workers);
    }
  }

  MessageLog addLog(int slot, Frame frame) {
    var log = new MessageLog(frame);
    logs[slot] = log;
    return log;
  }

  /** Prepares for messages to the targets below {@code limit}. */
  void begin(int limit) {
    // The least shift that leaves at most 64 buckets, each of whole blocks of reached targets.
    shift =
        Math.max(
            ReachedTargets.BLOCK_BITS, 26 - Integer.numberOfLeadingZeros(Math.max(1, limit - 1)));
    if (!reached.covers(limit)) {
      reached = new ReachedTargets(limit);
    }
  }

  int shift() {
    return shift;
  }

  ReachedTargets reached() {
    return reached;
  }

  /** Returns where a bucket starts in {@link #reached}. */
  int firstBlock(int bucket) {
    return bucket << (shift - ReachedTargets.BLOCK_BITS);
  }

  /**
   * Prepares for {@link #batch}, and returns a bit for each bucket with messages.
   *
   * @param shared whether any worker but the caller may have sent
   * @param ordered whether the replay must follow sender order
   */
  long seal(boolean shared, boolean ordered) {
    slots = shared ? logs.length : 1;
    long touched = 0;
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      touched |= log == null ? 0 : log.touched();
    }
    // Even one log may be out of order, since a worker starts at its own stripe.
    if (ordered && shared) {
      mergeMarks();
    }
    return touched;
  }

  /** Returns the number of entries in the sealed logs. */
  long size() {
    long size = 0;
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      size += log == null ? 0 : log.size();
    }
    return size;
  }

  /** Returns the messages of one bucket, for the worker that has {@code frame}. */
  MessageBatch batch(int bucket, Frame frame, boolean toEdges) {
    return new MessageBatch(
        reader -> replay(bucket, reader),
        reached,
        () -> reached.list(firstBlock(bucket), firstBlock(bucket + 1)),
        target -> {
          frame.poll();
          frame.failedAt(toEdges ? -1 : target);
        });
  }

  private void replay(int bucket, MessageBatch.Reader reader) {
    MessageLog[] merged = markLogs;
    if (merged != null) {
      for (int i = 0; i < merged.length; i++) {
        merged[i].read(bucket, marks[i], reader);
      }
      return;
    }
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      if (log != null) {
        log.read(bucket, reader);
      }
    }
  }

  /** Empties the sealed logs, each of which may keep buffers for {@code spare} entries. */
  void clear(long spare) {
    markLogs = null;
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      if (log != null) {
        log.clear(spare);
      }
    }
  }

  private void mergeMarks() {
    int count = 0;
    for (MessageLog log : logs) {
      count += log == null ? 0 : log.markCount();
    }
    long[] byChunk = new long[count];
    int[] firstMark = new int[slots];
    int[] slotOf = new int[count];
    count = 0;
    for (int slot = 0; slot < slots; slot++) {
      MessageLog log = logs[slot];
      firstMark[slot] = count;
      for (int mark = 0; log != null && mark < log.markCount(); mark++) {
        slotOf[count] = slot;
        byChunk[count] = (long) log.chunkOf(mark) << 32 | count;
        count++;
      }
    }
    Arrays.sort(byChunk);
    var merged = new MessageLog[count];
    marks = new int[count];
    for (int i = 0; i < count; i++) {
      int slot = slotOf[(int) byChunk[i]];
      merged[i] = logs[slot];
      marks[i] = (int) byChunk[i] - firstMark[slot];
    }
    markLogs = merged;
  }
}
