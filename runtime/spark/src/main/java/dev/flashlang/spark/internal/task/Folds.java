package dev.flashlang.spark.internal.task;

import static java.util.Objects.requireNonNull;

import dev.flashlang.internal.engine.aggregate.ObjectFold;
import dev.flashlang.internal.engine.aggregate.PrimitiveFold;
import dev.flashlang.internal.engine.aggregate.PrimitiveSummary;
import dev.flashlang.internal.engine.aggregate.Reached;
import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.spark.internal.graph.Lanes;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the messages of one kind into values, with the core's folds. */
final class Folds {
  private final Message message;
  private final ObjectFold objectFold;
  private final @Nullable Frame frame;
  private final int width;

  /** Takes a frame if the user's code combines the messages. */
  Folds(Message message, Program program, @Nullable Frame frame) {
    this.message = message;
    this.frame = frame;
    objectFold = new ObjectFold(message, program.combiners());
    width = Mail.width(message);
  }

  /** Stores the aggregate of a range of entries, which all have one target, and spoils them. */
  void store(
      long[] entries,
      @Nullable Object @Nullable [] objects,
      int from,
      int to,
      Object column,
      int target) {
    if (objects != null) {
      Object state = objectFold.start(objects[from], frame);
      for (int i = from + 1; i < to; i++) {
        state = objectFold.add(state, objects[i], frame);
      }
      Columns.set(column, target, objectFold.finish(state, frame));
    } else if (Mail.combines(message)) {
      // The compiler folds these in registers, so this path need not be fast.
      for (int i = from; i < to; i += width) {
        entries[i] = Mail.entry(0, (int) entries[i]);
      }
      Object cell = Lanes.like(column, 1);
      PrimitiveFold.apply(message.aggregate(), cell, new Reached(1), entries, from, to);
      System.arraycopy(cell, 0, column, target, 1);
    } else {
      int end = from;
      for (int i = from; i < to; i += width) {
        entries[end++] = width == 2 ? entries[i + 1] : (int) entries[i];
      }
      PrimitiveSummary.store(message.aggregate(), column, target, entries, from, end);
    }
  }

  /**
   * Stores the aggregates of mail that is in the order of its senders, and returns its targets.
   *
   * @param guard runs the storing for a target, which may call the user's code
   */
  int[] deliver(List<Mail> mail, Object column, BiConsumer<Integer, Runnable> guard) {
    var reached = new Reached(Array.getLength(column));
    if (Mail.combines(message)) {
      for (Mail part : mail) {
        long[] entries = part.entries();
        PrimitiveFold.apply(message.aggregate(), column, reached, entries, 0, entries.length);
      }
      return reached.list(0, Integer.MAX_VALUE);
    }
    int[] next = new int[Array.getLength(column) + 1];
    for (Mail part : mail) {
      for (int i = 0; i < part.entries().length; i += width) {
        int target = Mail.target(part.entries()[i]);
        reached.mark(target);
        next[target + 1] += width;
      }
    }
    for (int target = 1; target < next.length; target++) {
      next[target] = Math.addExact(next[target], next[target - 1]);
    }
    long[] entries = new long[next[next.length - 1]];
    @Nullable Object[] objects = Mail.holdsObjects(message) ? new Object[entries.length] : null;
    mail.forEach(part -> place(part, next, entries, objects));
    int[] targets = reached.list(0, Integer.MAX_VALUE);
    for (int target : targets) {
      int from = target == 0 ? 0 : next[target - 1];
      guard.accept(target, () -> store(entries, objects, from, next[target], column, target));
    }
    return targets;
  }

  private void place(Mail part, int[] next, long[] entries, @Nullable Object @Nullable [] objects) {
    for (int i = 0; i < part.entries().length; i += width) {
      int target = Mail.target(part.entries()[i]);
      System.arraycopy(part.entries(), i, entries, next[target], width);
      if (objects != null) {
        objects[next[target]] = requireNonNull(part.objects())[i];
      }
      next[target] += width;
    }
  }
}
