package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.column.Columns;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.threaded.frame.BlockedNeighbourSums;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.state.PropertyTable;
import dev.flashlang.internal.threaded.state.RunState;
import dev.flashlang.internal.threaded.state.Tuning;
import org.jspecify.annotations.Nullable;

/** The three kinds of pass: a traversal of a set, the commit of shadows, and a delivery. */
final class Passes {
  private final SharedFrameState frameState;
  private final RunState state;
  private final PassScheduler scheduler;
  private final Chunker chunker;
  private final Tuning tuning;
  private final CostEstimate commitCost = new CostEstimate(false);
  private final CostEstimate dealtCost = new CostEstimate(false);

  Passes(SharedFrameState frameState, PassScheduler scheduler, Chunker chunker, Tuning tuning) {
    this.frameState = frameState;
    this.scheduler = scheduler;
    this.chunker = chunker;
    state = frameState.state;
    this.tuning = tuning;
  }

  /** Returns the chunks in which {@code sequence} runs on {@code set}. */
  Chunks cut(KernelSequence sequence, IndexSet set, BatchOrder order) {
    sequence.prepare(frameState, tuning);
    return chunker.cut(sequence, set, order);
  }

  /**
   * Runs {@code sequence} on {@code cut}, and leaves its messages sealed for {@link #deliver}.
   *
   * @return how many buckets have messages
   */
  int traverse(KernelSequence sequence, Chunks cut, @Nullable PassCollector<?> collector) {
    KernelMessages messages = sequence.messages;
    long wave = waveSize();
    if (messages != null) {
      int edges = messages.reachesEdges() ? state.graph().edgeIdCount() : 0;
      messages.begin(state.vertexLimit(), edges, wave, cut.work);
    }
    var pass =
        new Pass(
            cut.count,
            cut.work,
            sequence.cost,
            messages,
            (frame, chunk) -> {
              int count = cut.read(chunk, frame);
              if (count == 0) {
                return;
              }
              if (collector == null) {
                sequence.run(frame, count);
              } else {
                collector.process(sequence, frame, count);
              }
            });
    pass.callsOtherCode = sequence.isOpaque;
    pass.mayFill =
        messages != null && messages.hasDeferred() && (sequence.heavy || cut.work > wave);
    scheduler.run(pass);
    if (messages == null) {
      return 0;
    }
    if (messages.combines()) {
      scheduler.absorb(messages, pass.shared);
    }
    return messages.seal(pass.shared);
  }

  /** Like {@link #traverse}, but lets the kernel ask for {@link BlockedNeighbourSums}. */
  int traverseWithSums(KernelSequence sequence, Chunks cut, @Nullable PassCollector<?> collector) {
    frameState.totals = sequence.totals;
    sequence.totals.begin(state, tuning);
    int buckets = traverse(sequence, cut, collector);
    sequence.totals.end();
    frameState.totals = null;
    return buckets;
  }

  /** Makes the shadows of {@code sequence} the values of the vertices in {@code set}. */
  void commit(KernelSequence sequence, IndexSet set) {
    if (sequence.shadows.isEmpty()) {
      return;
    }
    PropertyTable table = state.properties();
    if (set.size() == state.vertexLimit()) {
      for (int property : sequence.shadows) {
        table.swap(property);
      }
      return;
    }
    Chunks cut = chunker.cut(set);
    scheduler.run(
        new Pass(
            cut.count,
            cut.work * sequence.shadows.size(),
            commitCost,
            null,
            (frame, chunk) -> {
              int count = cut.read(chunk, frame);
              for (int property : sequence.shadows) {
                Columns.copy(frame.shadow(property), frame.column(property), frame.batch, count);
              }
            }));
  }

  /**
   * Delivers the messages of {@code sender}. What it reached goes to {@code collector}, through
   * {@code next} if there is one.
   */
  void deliver(
      KernelSequence sender,
      KernelMessages messages,
      int buckets,
      @Nullable KernelSequence next,
      @Nullable PassCollector<?> collector) {
    if (next != null) {
      next.prepare(frameState, tuning);
    }
    long work = buckets > 1 ? messages.size() : 0;
    // The targets are collected by ranges, so that sets ascend and exceptions keep their order.
    boolean isApart = collector != null && messages.isDealt();
    if (isApart) {
      scheduler.run(
          new Pass(
              buckets, work, dealtCost, null, (frame, chunk) -> messages.deliver(chunk, frame)));
    }
    scheduler.run(
        new Pass(
            buckets,
            work,
            sender.deliveryCost,
            null,
            (frame, chunk) -> {
              if (!isApart) {
                messages.deliver(chunk, frame);
              }
              if (collector != null) {
                int count;
                while ((count = messages.takeReached(chunk, frame.batch)) > 0) {
                  frame.poll();
                  collector.process(next, frame, count);
                }
              }
            }));
    messages.clear();
  }

  private long waveSize() {
    if (tuning.grain() > 0) {
      return 16L * tuning.grain();
    }
    return KernelMessages.waveSize(state.vertexLimit(), Pool.threads());
  }
}
