package dev.flashlang.internal.threaded.spread;

import dev.flashlang.internal.engine.failure.Failures;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.UnsortedSet;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.profile.Recorder;
import dev.flashlang.internal.profile.Traversal;
import dev.flashlang.internal.storage.Csr;
import dev.flashlang.internal.threaded.frame.ChunkClaims;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.frame.WorkerFrames;
import dev.flashlang.internal.threaded.spread.PendingQueue.Block;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one spread in place, the best values first. Each <i>step</i> shares out the pending vertices
 * of a few bins, and a worker that has finished goes on with what it has added to those bins.
 */
final class OrderedSpread {
  /** A worker is worth waking for this many vertices and edges. */
  private static final int WORK_OF_A_WORKER = 200;

  /** After this many times the graph's size, an order that has been broken is given up. */
  private static final int PATIENCE = 8;

  private static final int SAMPLE = 63;

  private final SpreadPlan plan;
  private final RankWindow window;
  private final SharedFrameState frameState;
  private final RunState state;
  private final WorkerFrames frames;
  private final boolean alwaysShares;
  private final int threads;
  private final @Nullable SpreadWorker[] bySlot;

  /** The workers that have taken part. */
  private final List<SpreadWorker> workers = new ArrayList<>();

  /** The blocks of the running step. */
  private final List<Block> blocks = new ArrayList<>();

  private long work;
  private double workOfABlock = Block.CAPACITY;

  OrderedSpread(SpreadPlan plan, SharedFrameState frameState, WorkerFrames frames, Tuning tuning) {
    this.plan = plan;
    this.frameState = frameState;
    this.frames = frames;
    window = plan.window;
    state = frameState.state;
    alwaysShares = tuning.grain() > 0;
    // A 32-bit JVM may read half of a long that another thread is writing.
    threads = "32".equals(System.getProperty("sun.arch.data.model")) ? 1 : Pool.threads();
    bySlot = new SpreadWorker[threads];
    frames.reserve(threads);
  }

  /** Runs to the end, or returns why the spread has to run in rounds. */
  @Nullable String run(IndexSet senders) {
    int[] members =
        senders instanceof UnsortedSet unsorted ? unsorted.unsorted() : senders.toArray();
    plan.start.expect(members.length);
    IntPredicate waits = sharesTheWorstValue(members);
    String objection = runFrom(members, waits == null ? vertex -> true : waits.negate());
    if (objection == null && waits != null) {
      objection = runFrom(members, waits);
    }
    if (objection != null || plan.free.arithmetic() == null) {
      return objection;
    }
    var bound = new ValueBound(plan, workers);
    return bound.objection(Long.MAX_VALUE) == null
        ? null
        : bound.objection(new RoundCount(plan, frames.of(0)).count(members));
  }

  /**
   * Tells the senders that have a value such as infinity, if many have. They wait until the others
   * are done: most will have changed by then, and no bins could hold both kinds apart.
   */
  private @Nullable IntPredicate sharesTheWorstValue(int[] members) {
    AtomicColumn column = plan.ranking;
    if (column == null || members.length < SAMPLE) {
      return null;
    }
    long[] ranks = new long[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      ranks[i] = plan.rankOf(members[(int) ((long) i * members.length / SAMPLE)]);
    }
    Arrays.sort(ranks);
    long worst = ranks[SAMPLE - 1];
    return ranks[SAMPLE * 3 / 4] == worst
        ? vertex -> column.rank(column.get(vertex)) >= worst
        : null;
  }

  private @Nullable String runFrom(int[] members, IntPredicate isDue) {
    seed(members, isDue);
    String objection = objection();
    while (objection == null && pending() > 0) {
      int lowest = lowestBin();
      if (lowest == PendingQueue.BEYOND) {
        moveOn();
      } else {
        step(lowest);
        objection = objection();
      }
    }
    return objection;
  }

  private void seed(int[] members, IntPredicate isDue) {
    int chunks = (members.length - 1) / WorkerFrame.BATCH + 1;
    share(
        chunks,
        chunks,
        (worker, chunk) -> {
          int count = Math.min(WorkerFrame.BATCH, members.length - chunk * WorkerFrame.BATCH);
          System.arraycopy(members, chunk * WorkerFrame.BATCH, worker.frame.batch, 0, count);
          worker.seed(count, isDue);
        },
        0);
  }

  private void step(int bin) {
    window.start(bin);
    long wanted = RankWindow.wantedWork(threads, pending());
    takeBlocks(window.limit());
    long before = pending();
    plan.start.expect((long) blocks.size() * Block.CAPACITY / 2);
    int slots = (int) Math.min(blocks.size(), blocks.size() * workOfABlock / WORK_OF_A_WORKER);
    share(
        blocks.size(),
        slots,
        (worker, block) -> worker.send(blocks.get(block)),
        wanted / Math.max(1, Math.min(threads, slots)));
    shareHubs();

    long total = 0;
    long best = Long.MAX_VALUE;
    long worst = Long.MIN_VALUE;
    boolean hasGoneBack = false;
    for (SpreadWorker worker : workers) {
      total += worker.work();
      best = Math.min(best, worker.best);
      worst = Math.max(worst, worker.worst);
      hasGoneBack |= worker.hasGoneBack;
      worker.best = Long.MAX_VALUE;
      worker.worst = Long.MIN_VALUE;
    }
    long stepWork = total - work;
    work = total;
    workOfABlock = (double) stepWork / blocks.size();
    if (plan.ranking == null) {
      return;
    }
    if (hasGoneBack && work > PATIENCE * (state.graph().edgeCount() + state.vertexLimit())) {
      // Best first can take exponential time over negative weights. First in, first out cannot.
      plan.ranking = null;
      sortAgain(Long.MIN_VALUE, Long.MIN_VALUE);
    } else if (window.learn(
        stepWork,
        wanted,
        best < worst ? worst - best : 0,
        before > 0 || lowestBin() >= window.limit(),
        pending())) {
      sortAgain(window.floor(), window.floor());
    }
  }

  private void shareHubs() {
    Csr edges = plan.edgesWithHubs;
    if (edges == null) {
      return;
    }
    // Each part is a hub and two positions among its edges.
    List<int[]> parts = new ArrayList<>();
    int length = plan.hubDegree / 2;
    for (SpreadWorker worker : workers) {
      for (int hub : worker.hubs) {
        int degree = edges.degree(hub);
        for (long from = 0; from < degree; from += length) {
          parts.add(new int[] {hub, (int) from, (int) Math.min(degree, from + length)});
        }
      }
      worker.hubs.clear();
    }
    if (!parts.isEmpty()) {
      Recorder.note(Traversal.DIVIDED_HUBS);
      plan.start.expect((long) parts.size() * length);
      share(
          parts.size(),
          parts.size(),
          (worker, part) ->
              worker.sendPart(parts.get(part)[0], parts.get(part)[1], parts.get(part)[2]),
          0);
    }
  }

  /** Lays the bins over what lies beyond them, far enough to hold about half of that. */
  private void moveOn() {
    long least = Long.MAX_VALUE;
    for (SpreadWorker worker : workers) {
      least = Math.min(least, worker.bestBeyond);
    }
    takeBlocks(PendingQueue.BEYOND + 1);
    long[] ranks = new long[SAMPLE];
    for (int i = 0; i < SAMPLE; i++) {
      Block block = blocks.get((int) ((long) i * blocks.size() / SAMPLE));
      ranks[i] = Math.max(least, plan.rankOf((int) block.entries[i % block.size]));
    }
    Arrays.sort(ranks);
    sortBlocks(least, ranks[SAMPLE / 2]);
  }

  private void sortAgain(long least, long covered) {
    takeBlocks(PendingQueue.BEYOND + 1);
    sortBlocks(least, covered);
  }

  private void sortBlocks(long least, long covered) {
    window.move(least, covered);
    for (SpreadWorker worker : workers) {
      worker.bestBeyond = Long.MAX_VALUE;
    }
    share(
        blocks.size(),
        blocks.size() * (Block.CAPACITY / 4) / WORK_OF_A_WORKER,
        (worker, block) -> worker.sort(blocks.get(block)),
        0);
  }

  /** Moves the blocks below a bin to {@link #blocks}, in the order of their workers' slots. */
  private void takeBlocks(int limit) {
    blocks.clear();
    for (SpreadWorker worker : bySlot) {
      if (worker != null) {
        worker.queue.takeAll(limit, blocks);
      }
    }
  }

  /** Does some tasks on up to {@code slots} workers, each of which then runs ahead by some work. */
  private void share(int tasks, int slots, ObjIntConsumer<SpreadWorker> task, long ahead) {
    int used =
        frameState.warmUp.isCold()
            ? 1
            : Math.max(1, Math.min(threads, alwaysShares ? tasks : slots));
    var claims = new ChunkClaims(0, tasks, used);
    Pool.share(
        used,
        slot -> {
          SpreadWorker worker = worker(slot);
          for (int next = claims.claim(slot);
              next >= 0 && !worker.objects();
              next = claims.claim(slot)) {
            task.accept(worker, next);
          }
          if (ahead > 0) {
            worker.runAhead(ahead);
          }
        });
    frameState.failures.check(state.names());
    Failures.checkInterrupt();
  }

  private SpreadWorker worker(int slot) {
    SpreadWorker worker = bySlot[slot];
    if (worker == null) {
      worker = new SpreadWorker(plan, frames.of(slot));
      bySlot[slot] = worker;
      synchronized (workers) {
        workers.add(worker);
      }
    }
    return worker;
  }

  private long pending() {
    long pending = 0;
    for (SpreadWorker worker : workers) {
      pending += worker.queue.size();
    }
    return pending;
  }

  private int lowestBin() {
    int lowest = PendingQueue.BEYOND + 1;
    for (SpreadWorker worker : workers) {
      lowest = Math.min(lowest, worker.queue.lowest());
    }
    return lowest;
  }

  private @Nullable String objection() {
    if (state.wasLookedAt()) {
      return "other code has taken a snapshot or written a row";
    }
    for (SpreadWorker worker : workers) {
      if (worker.objects()) {
        return worker.frame.spreadChecks().objection();
      }
    }
    // For now it is enough that the values at hand are right.
    return plan.free.arithmetic() == null ? null : new ValueBound(plan, workers).objection(1);
  }
}
