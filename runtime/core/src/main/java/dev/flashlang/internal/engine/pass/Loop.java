package dev.flashlang.internal.engine.pass;

import dev.flashlang.internal.engine.mail.Post;
import dev.flashlang.kernel.Direction;
import dev.flashlang.kernel.Kernel;
import dev.flashlang.kernel.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One kernel, or two that run in turn on each batch, bound to a run. */
final class Loop {
  final boolean heavy;

  /** The edges by which its chunks are balanced, if its time follows any. */
  final @Nullable Direction balance;

  final int[] shadows;
  final @Nullable Post post;
  final Pace pace;

  /** The pace of delivering its mail. */
  final Pace deliveryPace = new Pace(false);

  final Totals totals = new Totals();

  private final List<Kernel> kernels;
  private final @Nullable KernelCall first;
  private final KernelCall last;
  private final @Nullable Direction scattersAlong;
  private @Nullable Lookahead lookahead;
  private int preparedLimit = -1;

  /**
   * Binds the kernels.
   *
   * @param gathers whether the first is a gather
   * @param scattersAlong if the last is a scatter along all edges in a direction, that direction
   */
  Loop(
      Program program,
      List<Kernel> kernels,
      @Nullable Post post,
      boolean gathers,
      @Nullable Direction scattersAlong) {
    this.scattersAlong = scattersAlong;
    this.kernels = kernels;
    this.post = post;
    var head = new KernelCall(program.kernels(), kernels.get(0).id(), 0, gathers, post);
    first = kernels.size() > 1 ? head : null;
    last =
        first == null
            ? head
            : new KernelCall(program.kernels(), kernels.get(1).id(), 1, false, post);
    shadows = kernels.get(0).shadows().stream().mapToInt(Integer::intValue).toArray();
    boolean anyHeavy = false;
    Direction walked = null;
    for (Kernel kernel : kernels) {
      anyHeavy |= kernel.heavy();
      for (Direction direction : kernel.walksOwn()) {
        if (kernel.followsEdges() && (walked == null || direction == Direction.BOTH)) {
          walked = direction;
        }
      }
    }
    heavy = anyHeavy;
    balance = walked;
    pace = new Pace(heavy);
  }

  /** Makes the adjacencies and shadows that it needs. Only {@code group} outdates them. */
  void prepare(Scene scene, Tuning tuning) {
    if (preparedLimit == scene.state.vertexLimit()) {
      return;
    }
    for (Kernel kernel : kernels) {
      for (Direction direction : Direction.values()) {
        if (kernel.walksOwn().contains(direction) || kernel.walksOther().contains(direction)) {
          scene.show(direction, kernel.needsEdgeIds());
        }
      }
    }
    for (int property : shadows) {
      scene.state.properties().needShadow(property);
    }
    if (scattersAlong != null) {
      lookahead = Lookahead.of(kernels.get(kernels.size() - 1), scattersAlong, scene.state, tuning);
    }
    preparedLimit = scene.state.vertexLimit();
  }

  /** Runs on the frame's batch, and returns how many vertices are left in it. */
  int run(LocalFrame frame, int count) {
    int kept = first == null ? count : first.run(frame, count);
    if (kept == 0) {
      return 0;
    }
    if (lookahead != null) {
      lookahead.run(frame, kept);
    }
    return last.run(frame, kept);
  }

  /** Returns whether its batches should be small enough for a {@link Lookahead}. */
  boolean looksAhead() {
    return lookahead != null;
  }
}
