package dev.flashlang.internal.threaded.direct;

import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The aggregates of one scatter at a time, each in a cell of its target that no kernel reads.
 * Workers update the cells atomically and list the targets that they reach first, so nothing is
 * sorted.
 */
public final class DirectMessages {
  private final IdentityHashMap<Message, Fold> folds = new IdentityHashMap<>();
  private @Nullable CellWriter[] bySlot = new CellWriter[0];

  /** All zeros between scatters. */
  private long[] cells = {};

  private @Nullable Fold fold;
  private int property;
  private boolean keepsOnlyChanges;

  /** The targets of the sealed scatter, in the order of the chunks that listed them. */
  private final List<Part> parts = new ArrayList<>();

  private int size;

  /** Some of one worker's list. */
  private record Part(CellWriter writer, int from, int to) {}

  /** Returns whether the scatter of a stage sends at most one message, which can go this way. */
  public static boolean canTake(Stage stage, Program program) {
    Stage.Push push = Objects.requireNonNull(stage.push());
    List<Message> messages = push.scatter().messages();
    if (stage.ending() == Ending.EDGES
        || push.scatter().purity() == Purity.OPAQUE
        || messages.size() > 1) {
      return false;
    }
    if (messages.isEmpty()) {
      return true;
    }
    boolean marksTargets =
        push.reachedBy() == 0
            || (stage.ending() == Ending.SPREAD
                && program.properties().get(messages.get(0).property()).owner() == 0);
    return marksTargets && Fold.of(messages.get(0)) != null;
  }

  /**
   * Starts the scatter of a stage that it {@link #canTake}, for the targets below {@code limit}.
   */
  public void begin(Stage stage, int limit, int slots) {
    List<Message> messages = Objects.requireNonNull(stage.push()).scatter().messages();
    fold = null;
    if (!messages.isEmpty()) {
      Message message = messages.get(0);
      fold = folds.get(message);
      if (fold == null) {
        fold = Objects.requireNonNull(Fold.of(message));
        folds.put(message, fold);
      }
      property = message.property();
    }
    keepsOnlyChanges = stage.ending() == Ending.SPREAD;
    int length = fold != null && fold.isWide ? 2 * limit : limit;
    if (cells.length < length) {
      cells = new long[length];
    }
    if (bySlot.length < slots) {
      bySlot = Arrays.copyOf(bySlot, slots);
    }
    for (CellWriter writer : bySlot) {
      if (writer != null) {
        writer.size = 0;
        writer.markCount = 0;
      }
    }
  }

  /** Returns where the kernel of a worker sends. */
  public Outbox[] outboxes(int slot) {
    CellWriter writer = bySlot[slot];
    if (writer == null) {
      writer = new CellWriter();
      bySlot[slot] = writer;
    }
    writer.address(cells, fold);
    return writer.outboxes;
  }

  /** Ends a worker's chunk of the scatter. */
  public void close(int slot, int chunk) {
    Objects.requireNonNull(bySlot[slot]).close(chunk);
  }

  /**
   * Ends a scatter of some chunks, and returns into how many parts of up to {@code length} its
   * targets fall. They keep the order of the chunks, whoever ran those. A frontier thus keeps its
   * shape from round to round, and each worker the region that is in its cache.
   */
  public int seal(int chunks, int length) {
    var byChunk = new Part[chunks];
    for (CellWriter writer : bySlot) {
      for (int mark = 0; writer != null && mark < writer.markCount; mark += 2) {
        byChunk[writer.marks[mark]] =
            new Part(writer, mark == 0 ? 0 : writer.marks[mark - 1], writer.marks[mark + 1]);
      }
    }
    parts.clear();
    size = 0;
    for (Part whole : byChunk) {
      for (int from = whole == null ? 0 : whole.from;
          whole != null && from < whole.to;
          from += length) {
        int to = Math.min(whole.to, from + length);
        parts.add(new Part(whole.writer, from, to));
        size += to - from;
      }
    }
    return parts.size();
  }

  /** Returns how many targets the sealed scatter has reached. */
  public int size() {
    return size;
  }

  /** Stores the aggregates of one part, moves its targets to {@code batch}, and counts those. */
  public int deliver(int chunk, Frame frame, int[] batch) {
    Part part = parts.get(chunk);
    int from = part.from;
    int to = part.to;
    int[] targets = part.writer.reached;
    long[] aggregates = cells;
    Fold how = fold;
    int width = how != null && how.isWide ? 2 : 1;
    Object column = how == null ? aggregates : frame.column(property);
    if (how != null && how.replaces() && !keepsOnlyChanges && column instanceof int[] ints) {
      return replace(ints, targets, from, to, batch);
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      int target = targets[i];
      long flags = aggregates[width * target];
      boolean changes = false;
      if (how != null && flags >= CellWriter.HAS_VALUE) {
        long bits = width == 2 ? aggregates[2 * target + 1] ^ how.identity : (int) flags;
        changes = how.store(column, target, bits);
      }
      aggregates[width * target] = 0;
      aggregates[width * target + width - 1] = 0;
      batch[count] = target;
      count += !keepsOnlyChanges || changes ? 1 : 0;
    }
    return count;
  }

  /** The commonest delivery, in a loop that never waits for the old value. */
  private int replace(int[] column, int[] targets, int from, int to, int[] batch) {
    long[] aggregates = cells;
    for (int i = from; i < to; i++) {
      int target = targets[i];
      long cell = aggregates[target];
      aggregates[target] = 0;
      if (cell >= CellWriter.HAS_VALUE) {
        column[target] = (int) cell;
      }
    }
    System.arraycopy(targets, from, batch, 0, to - from);
    return to - from;
  }

  /** Forgets a scatter that has not been delivered. */
  public void discard() {
    cells = new long[0];
    bySlot = new CellWriter[0];
  }
}
