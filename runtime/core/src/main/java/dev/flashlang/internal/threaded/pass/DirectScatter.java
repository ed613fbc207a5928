package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.threaded.direct.DirectMessages;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a small scatter without buffers, sorting or an order. That pays in a run of many small
 * rounds, such as a search along roads, where those would be most of the work.
 */
final class DirectScatter {
  /** Buffers take a larger scatter, since their cache misses overlap where atomic ones cannot. */
  private static final long MOST_WORK = 1 << 16;

  /** The cells take 8 bytes a vertex to clear, which some rounds must have been seen to repay. */
  private static final int LEAST_ROUNDS = 12;

  private static final int VERTICES_FOR_EACH_ROUND = 1 << 17;
  private static final int MOST_VERTICES = 1 << 29;
  private static final int TARGETS_OF_A_CHUNK = 512;

  private final SharedFrameState frameState;
  private final RunState state;
  private final PassScheduler scheduler;
  private final Chunker chunker;
  private final Tuning tuning;
  private final DirectMessages messages = new DirectMessages();
  private long smallRounds;
  private int sentChunks;

  DirectScatter(
      SharedFrameState frameState, PassScheduler scheduler, Chunker chunker, Tuning tuning) {
    this.frameState = frameState;
    this.scheduler = scheduler;
    this.chunker = chunker;
    this.tuning = tuning;
    state = frameState.state;
  }

  /**
   * Returns whether a stage's scatter, with about so many vertices and edges, could run this way.
   */
  boolean mayTake(StagePlan plan, long work) {
    return plan.goesDirect && work <= MOST_WORK && state.vertexLimit() <= MOST_VERTICES;
  }

  /** Returns whether it should, now. */
  boolean suits(StagePlan plan, long work) {
    if (!mayTake(plan, work)) {
      return false;
    }
    smallRounds++;
    // A grain tries both ways in turn.
    return tuning.grain() > 0
        ? smallRounds % 3 != 0
        : smallRounds > LEAST_ROUNDS + state.vertexLimit() / VERTICES_FOR_EACH_ROUND;
  }

  /** Sends the messages. Returns false, with nothing changed, if the scatter has thrown. */
  boolean send(StagePlan plan, IndexSet frontier) {
    KernelSequence scatter = Objects.requireNonNull(plan.scatter);
    scatter.prepare(frameState, tuning);
    Chunks chunks =
        chunker.cut(
            scatter, frontier, frameState.isOneSegment() ? BatchOrder.ANY : BatchOrder.ASCENDING);
    int threads = Pool.threads();
    messages.begin(plan.stage, state.vertexLimit(), threads);
    sentChunks = chunks.count;
    var sending = new Sending(scatter, chunks);
    scheduler.run(new Pass(chunks.count, chunks.work, plan.directCost, null, sending), threads);
    if (sending.hasThrown) {
      messages.discard();
    }
    return !sending.hasThrown;
  }

  /**
   * Stores the aggregates, and gives what {@code next}, or else the scatter, makes of the targets.
   */
  StageResult<IndexSet, ValueTable> deliver(StagePlan plan, @Nullable StagePlan next) {
    int chunks =
        messages.seal(
            sentChunks,
            tuning.grain() > 0 ? Math.min(tuning.grain(), TARGETS_OF_A_CHUNK) : TARGETS_OF_A_CHUNK);
    KernelSequence body = next == null ? null : next.body;
    PassCollector<?> collector =
        next == null
            ? new PassCollector.OfList(chunks, state.vertexLimit(), false)
            : next.collector(chunks, false, false, state.vertexLimit());
    scheduler.run(
        new Pass(
            chunks,
            messages.size(),
            plan.storeCost,
            null,
            (frame, chunk) -> {
              frame.ascends = false;
              int count = messages.deliver(chunk, frame, frame.batch);
              if (count > 0) {
                collector.process(body, frame, count);
              }
            }));
    return collector.result();
  }

  /** The pass that sends. It does not find out which exception comes first: buffers then do. */
  private final class Sending implements ObjIntConsumer<WorkerFrame> {
    private final KernelSequence scatter;
    private final Chunks chunks;
    private volatile boolean hasThrown;

    Sending(KernelSequence scatter, Chunks chunks) {
      this.scatter = scatter;
      this.chunks = chunks;
    }

    @Override
    public void accept(WorkerFrame frame, int chunk) {
      int count = hasThrown ? 0 : chunks.read(chunk, frame);
      if (count > 0) {
        frame.sendTo(messages.outboxes(frame.slot));
        try {
          scatter.runUnordered(frame, count);
          messages.close(frame.slot, chunk);
        } catch (Throwable thrown) {
          frame.workspace().release(0);
          hasThrown = true;
        }
      }
    }
  }
}
