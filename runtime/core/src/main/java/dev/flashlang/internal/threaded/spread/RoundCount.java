package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.threaded.direct.ShortBuffer;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.kernel.Outbox;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds how many rounds a spread would have taken at most, once it has ended in place.
 *
 * <p>It plays the spread again from the start, in rounds in which a vertex sends only when it has
 * its final values. So each sends once. The real rounds send all of that and more, and end no
 * later.
 */
final class RoundCount {
  private final SpreadPlan plan;
  private final WorkerFrame frame;
  private final AtomicColumn[] finals;
  private final Outbox[] outboxes;
  private IntStream.Builder next = IntStream.builder();

  RoundCount(SpreadPlan plan, WorkerFrame frame) {
    this.plan = plan;
    this.frame = frame;
    finals = new AtomicColumn[plan.columns.length];
    outboxes = new Outbox[finals.length];
    for (int i = 0; i < finals.length; i++) {
      finals[i] = plan.columns[i].copy();
      outboxes[i] = new Finisher(plan.columns[i]);
    }
  }

  /** Returns the bound, or {@link Long#MAX_VALUE} and other values if it has found none. */
  long count(int[] firstSenders) {
    int[] changed = plan.start.changed().toArray();
    plan.start.restore();
    Arrays.stream(firstSenders).filter(this::isFinal).forEach(next);
    long rounds = 0;
    for (int[] senders = take(); senders.length > 0; senders = take()) {
      Failures.checkInterrupt();
      if (!send(senders)) {
        return Long.MAX_VALUE;
      }
      rounds++;
    }
    return Arrays.stream(changed).allMatch(this::isFinal) ? rounds : Long.MAX_VALUE;
  }

  private int[] take() {
    int[] senders = next.build().toArray();
    next = IntStream.builder();
    Arrays.sort(senders);
    return senders;
  }

  private boolean send(int[] senders) {
    for (int from = 0; from < senders.length; from += WorkerFrame.BATCH) {
      int size = Math.min(WorkerFrame.BATCH, senders.length - from);
      System.arraycopy(senders, from, frame.batch, 0, size);
      frame.vertices += size;
      if (!plan.send(frame, size, outboxes)) {
        return false;
      }
    }
    return true;
  }

  private boolean isFinal(int vertex) {
    for (int i = 0; i < finals.length; i++) {
      if (plan.columns[i].get(vertex) != finals[i].get(vertex)) {
        return false;
      }
    }
    return true;
  }

  /** Applies the messages to one column, and notes the vertices that they make final. */
  private final class Finisher extends ShortBuffer {
    private final AtomicColumn column;

    Finisher(AtomicColumn column) {
      this.column = column;
    }

    @Override
    protected void apply(int count) {
      for (int i = 0; i < count; i++) {
        long old = column.get(targets[i]);
        long improved = column.improved(old, values[i]);
        if (improved != old) {
          column.set(targets[i], improved);
          if (isFinal(targets[i])) {
            next.add(targets[i]);
          }
        }
      }
    }
  }
}
