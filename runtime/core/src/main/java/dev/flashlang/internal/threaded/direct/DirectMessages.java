package dev.flashlang.internal.threaded.direct;

import dev.flashlang.kernel.Ending;
import dev.flashlang.kernel.Frame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.Stage;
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

  /** For each chunk of the delivery, the slot of its worker and its start in that worker's list. */
  private int[] chunkSlots = new int[16];

  private int[] chunkStarts = new int[16];
  private int chunkLength;
  private int size;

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
      }
    }
  }

  /** Returns where the kernel of a worker sends. It must flush each outbox after its batch. */
  public Outbox[] outboxes(int slot) {
    CellWriter writer = bySlot[slot];
    if (writer == null) {
      writer = new CellWriter();
      bySlot[slot] = writer;
    }
    writer.address(cells, fold);
    return writer.outboxes;
  }

  /**
   * Ends the scatter, and returns into how many chunks of up to {@code length} its targets fall.
   */
  public int seal(int length) {
    chunkLength = length;
    size = 0;
    int chunks = 0;
    for (int slot = 0; slot < bySlot.length; slot++) {
      CellWriter writer = bySlot[slot];
      int listed = writer == null ? 0 : writer.size;
      size += listed;
      for (int start = 0; start < listed; start += length) {
        if (chunks == chunkSlots.length) {
          chunkSlots = Arrays.copyOf(chunkSlots, 2 * chunks);
          chunkStarts = Arrays.copyOf(chunkStarts, 2 * chunks);
        }
        chunkSlots[chunks] = slot;
        chunkStarts[chunks++] = start;
      }
    }
    return chunks;
  }

  /** Returns how many targets the sealed scatter has reached. */
  public int size() {
    return size;
  }

  /** Stores the aggregates of one chunk, moves its targets to {@code batch}, and counts those. */
  public int deliver(int chunk, Frame frame, int[] batch) {
    CellWriter writer = Objects.requireNonNull(bySlot[chunkSlots[chunk]]);
    int from = chunkStarts[chunk];
    int to = Math.min(writer.size, from + chunkLength);
    int[] targets = writer.reached;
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
