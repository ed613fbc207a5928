package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.threaded.frame.BlockedNeighbourSums;
import dev.flashlang.internal.threaded.frame.SharedFrameState;
import dev.flashlang.internal.threaded.frame.TargetPrefetcher;
import dev.flashlang.internal.threaded.frame.WorkerFrame;
import dev.flashlang.internal.threaded.message.KernelMessages;
import dev.flashlang.internal.threaded.state.Tuning;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.Purity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One kernel, or two that run in turn on each batch, bound to a run. */
final class KernelSequence {
  /** A longer batch of short rows is from a dense set, whose targets lie close together. */
  private static final int SHORT_BATCH = 1024;

  final boolean heavy;
  final boolean isOpaque;
  final boolean splitsHubs;

  /** The edges by which its chunks are balanced, if its time follows any. */
  final @Nullable Direction balance;

  final List<Integer> shadows;
  final @Nullable KernelMessages messages;
  final CostEstimate cost;

  /** What delivering its messages costs. */
  final CostEstimate deliveryCost = new CostEstimate(false);

  final BlockedNeighbourSums totals = new BlockedNeighbourSums();

  private final List<Kernel> kernels;
  private final @Nullable KernelCall first;
  private final KernelCall last;
  private final @Nullable Direction scattersAlong;
  private @Nullable TargetPrefetcher prefetcher;
  private int preparedLimit = -1;

  /**
   * Binds the kernels.
   *
   * @param gathers whether the first is a gather
   * @param scattersAlong if the last is a scatter along all edges in a direction, that direction
   * @param splitsHubs whether it is just that scatter, and can walk a part of those edges
   */
  KernelSequence(
      Program program,
      List<Kernel> kernels,
      @Nullable KernelMessages messages,
      boolean gathers,
      @Nullable Direction scattersAlong,
      boolean splitsHubs) {
    this.splitsHubs = splitsHubs;
    this.scattersAlong = scattersAlong;
    this.kernels = kernels;
    this.messages = messages;
    var head = new KernelCall(program.kernels(), kernels.get(0).id(), 0, gathers, messages);
    first = kernels.size() > 1 ? head : null;
    last =
        first == null
            ? head
            : new KernelCall(program.kernels(), kernels.get(1).id(), 1, false, messages);
    shadows = kernels.get(0).shadows();
    boolean anyHeavy = false;
    boolean anyOpaque = false;
    Direction walked = null;
    for (Kernel kernel : kernels) {
      anyHeavy |= kernel.heavy();
      anyOpaque |= kernel.purity() == Purity.OPAQUE;
      for (Direction direction : kernel.walksOwn()) {
        if (kernel.followsEdges() && (walked == null || direction == Direction.BOTH)) {
          walked = direction;
        }
      }
    }
    heavy = anyHeavy;
    isOpaque = anyOpaque;
    balance = splitsHubs ? scattersAlong : walked;
    cost = new CostEstimate(heavy);
  }

  /** Makes the adjacencies and shadows that it needs. Only {@code group} outdates them. */
  void prepare(SharedFrameState frameState, Tuning tuning) {
    if (preparedLimit == frameState.state.vertexLimit()) {
      return;
    }
    for (Kernel kernel : kernels) {
      frameState.show(kernel);
    }
    for (int property : shadows) {
      frameState.state.properties().needShadow(property);
    }
    if (scattersAlong != null) {
      prefetcher =
          TargetPrefetcher.of(
              kernels.get(kernels.size() - 1), scattersAlong, frameState.state, tuning);
    }
    preparedLimit = frameState.state.vertexLimit();
  }

  /** Runs on the frame's batch, and returns how many vertices are left in it. */
  int run(WorkerFrame frame, int count) {
    frame.vertices += count;
    int kept = first == null ? count : first.run(frame, count);
    if (kept == 0) {
      return 0;
    }
    prefetch(frame, kept);
    return last.run(frame, kept);
  }

  /** Runs its only kernel on the frame's batch, and leaves any exception to the caller. */
  void runUnordered(WorkerFrame frame, int count) {
    frame.vertices += count;
    prefetch(frame, count);
    last.runUnguarded(frame, count);
  }

  private void prefetch(WorkerFrame frame, int count) {
    if (prefetcher != null && (prefetcher.isDense() || count < SHORT_BATCH)) {
      prefetcher.run(frame, count);
    }
  }

  /** Returns whether its batches should be small enough for a {@link TargetPrefetcher}. */
  boolean wantsSmallBatches() {
    return prefetcher != null && prefetcher.isDense();
  }
}
