package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.direct.ShortBuffer;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.spread.PendingQueue.Block;
import dev.flashlang.kernel.Outbox;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One worker's part in a spread that runs in place.
 *
 * <p>Whoever changes a vertex queues it, with a hash of its values. If these have changed again by
 * its turn, the entry is skipped, since that later change has made an entry of its own.
 */
final class SpreadWorker {
  /** A batch is run once it has this many vertices, or none is left to add. */
  private static final int FULL = 48;

  final WorkerFrame frame;
  final PendingQueue queue = new PendingQueue();

  /** The hubs whose turn has come, for all workers to share. */
  final List<Integer> hubs = new ArrayList<>();

  /** The best and the worst rank that it has taken in this step. */
  long best = Long.MAX_VALUE;

  long worst = Long.MIN_VALUE;

  /** No rank in the last bin is better than this. */
  long bestBeyond = Long.MAX_VALUE;

  /** The greatest absolute value that a sender has had, if the values must be bounded. */
  double magnitude;

  /** Whether a vertex has been queued with a better rank than those whose turn it was. */
  boolean hasGoneBack;

  private final SpreadPlan plan;
  private final RankWindow window;
  private final Outbox[] outboxes;
  private final ChangeLog log;
  private final long workBefore;
  private final int[] turn = new int[Block.CAPACITY];
  private final long[] hashes = new long[Block.CAPACITY];
  private final long[] olds = new long[ShortBuffer.CAPACITY];
  private int count;

  SpreadWorker(SpreadPlan plan, WorkerFrame frame) {
    this.plan = plan;
    this.frame = frame;
    window = plan.window;
    log = plan.start.newLog();
    outboxes = new Outbox[plan.columns.length];
    for (int i = 0; i < outboxes.length; i++) {
      outboxes[i] = new Improver(i);
    }
    workBefore = frame.vertices + frame.entries;
    frame.spreadChecks().clear();
  }

  /** Returns how many vertices and edges it has visited. */
  long work() {
    return frame.vertices + frame.entries - workBefore;
  }

  boolean objects() {
    return frame.spreadChecks().objection() != null;
  }

  /**
   * Checks the first {@code senders} vertices of the frame's batch, and queues those that are due.
   */
  void seed(int senders, IntPredicate isDue) {
    for (int i = 0; i < senders; i++) {
      int vertex = frame.batch[i];
      for (AtomicColumn column : plan.columns) {
        long bits = column.get(vertex);
        if (column.isNaN(bits)) {
          frame.spreadChecks().object("a value is not a number");
        } else if (plan.free.comparesVertices() && bits < 0) {
          frame.spreadChecks().object("a vertex that it compares is null");
        }
      }
      measure(vertex);
      if (isDue.test(vertex)) {
        add(plan.rankOf(vertex), plan.entryOf(vertex));
      }
    }
  }

  /** Puts the entries of a block in the bins where they now belong. */
  void sort(Block block) {
    for (int i = 0; i < block.size; i++) {
      long entry = block.entries[i];
      if (plan.entryOf((int) entry) == entry) {
        add(plan.rankOf((int) entry), entry);
      }
    }
    queue.recycle(block);
  }

  /** Lets the vertices of a block send, now or by the next {@link #flush}. */
  void send(Block block) {
    int taken = block.size;
    for (int i = 0; i < taken; i++) {
      turn[i] = (int) block.entries[i];
      hashes[i] = 0;
    }
    for (AtomicColumn column : plan.columns) {
      column.gather(turn, taken, olds);
      for (int i = 0; i < taken; i++) {
        hashes[i] = SpreadPlan.mix(hashes[i], olds[i]);
      }
    }
    int[] batch = frame.batch;
    int size = count;
    for (int i = 0; i < taken; i++) {
      batch[size] = turn[i];
      size += (int) ((((hashes[i] ^ block.entries[i]) >>> Integer.SIZE) - 1) >>> 63);
    }
    if (size > count) {
      // The first and the last are sample enough.
      noteRank(plan.rankOf(batch[count]));
      noteRank(plan.rankOf(batch[size - 1]));
    }
    count = size;
    queue.recycle(block);
    if (count >= FULL) {
      flush();
    }
  }

  /** Goes on with what it has queued itself for the running step, up to some amount of work. */
  void runAhead(long budget) {
    flush();
    long end = work() + budget;
    while (work() < end && !objects()) {
      Block block = queue.take(window.limit());
      if (block != null) {
        send(block);
      } else if (count > 0) {
        flush();
      } else {
        return;
      }
    }
    flush();
  }

  /** Lets a hub send along the edges between two positions. */
  void sendPart(int hub, int from, int to) {
    frame.batch[0] = hub;
    frame.limitEntries(from, to);
    plan.send(frame, 1, outboxes);
    frame.limitEntries(0, Integer.MAX_VALUE);
  }

  private void flush() {
    int size = count;
    count = 0;
    for (int i = 0; plan.free.arithmetic() != null && i < size; i++) {
      measure(frame.batch[i]);
    }
    if (plan.edgesWithHubs != null) {
      size = setHubsAside(plan.edgesWithHubs, size);
    }
    if (plan.sortsBatches) {
      Arrays.sort(frame.batch, 0, size);
    }
    if (size > 0) {
      frame.vertices += size;
      plan.send(frame, size, outboxes);
    }
  }

  private int setHubsAside(Csr edges, int size) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      int vertex = frame.batch[i];
      if (vertex < edges.vertexCount() && edges.degree(vertex) > plan.hubDegree) {
        hubs.add(vertex);
        frame.vertices++;
      } else {
        frame.batch[kept++] = vertex;
      }
    }
    return kept;
  }

  private void noteRank(long rank) {
    best = Math.min(best, rank);
    worst = Math.max(worst, rank);
  }

  private void measure(int vertex) {
    ValueType arithmetic = plan.free.arithmetic();
    for (int i = 0; arithmetic != null && i < plan.columns.length; i++) {
      double size = plan.columns[i].magnitude(plan.columns[i].get(vertex), arithmetic);
      if (size > magnitude) {
        magnitude = size;
      }
    }
  }

  private void add(long rank, long entry) {
    int bin = window.bin(rank);
    if (bin < 0) {
      hasGoneBack = true;
      bin = window.first();
    } else if (bin == PendingQueue.BEYOND) {
      bestBeyond = Math.min(bestBeyond, rank);
    }
    queue.add(bin, entry);
  }

  /** Applies the messages to one column, and queues the vertices that they change. */
  private final class Improver extends ShortBuffer {
    private final int position;
    private final AtomicColumn column;

    Improver(int position) {
      this.position = position;
      column = plan.columns[position];
    }

    @Override
    protected void apply(int count) {
      column.gather(targets, count, olds);
      int useful = column.keepUseful(targets, values, olds, count);
      if (useful < 0) {
        frame.spreadChecks().object("a message is not a number");
      } else {
        queueChanged(change(useful));
      }
    }

    /** Keeps the targets that it changes, with their new values, and returns their number. */
    private int change(int count) {
      boolean logs = plan.start.needsLogs();
      int changed = 0;
      for (int i = 0; i < count; i++) {
        int target = targets[i];
        long old = column.offer(target, values[i]);
        long next = column.improved(old, values[i]);
        targets[changed] = target;
        values[changed] = next;
        if (next != old) {
          changed++;
          if (logs) {
            log.add(position, target, old);
          }
        }
      }
      return changed;
    }

    private void queueChanged(int count) {
      boolean isAlone = outboxes.length == 1 && plan.ranking != null;
      for (int i = 0; i < count; i++) {
        int target = targets[i];
        add(
            isAlone ? column.rank(values[i]) : plan.rankOf(target),
            isAlone
                ? SpreadPlan.entry(target, SpreadPlan.mix(0, values[i]))
                : plan.entryOf(target));
      }
    }
  }
}
