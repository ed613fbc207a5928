package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.CheckedChain;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Cuts a chain into as few stages as its effects allow. */
public final class Planner {
  /** The instructions that one kernel may hold and still be compiled by HotSpot. */
  private static final int LARGEST_KERNEL = 700;

  private final boolean optimize;
  private final List<PlannedStage> stages = new ArrayList<>();
  private final List<OperatorPass> open = new ArrayList<>();
  private @Nullable String barrier;

  private Planner(boolean optimize) {
    this.optimize = optimize;
  }

  /** Returns the stages of a chain. Without {@code optimize}, each operator has its own. */
  public static List<PlannedStage> plan(CheckedChain chain, boolean optimize) {
    var planner = new Planner(optimize);
    (optimize ? withoutIdleFilters(chain) : chain.passes()).forEach(planner::add);
    if (!planner.open.isEmpty()) {
      planner.close(null, "the chain ends");
    }
    return List.copyOf(planner.stages);
  }

  /** Drops the closing filters that cannot throw, if nothing uses the set that they leave. */
  private static List<OperatorPass> withoutIdleFilters(CheckedChain chain) {
    List<OperatorPass> passes = chain.passes();
    int end = passes.size();
    boolean isIdle =
        chain.driver().code().origins().uses(passes.get(end - 1).operator().call()).isEmpty();
    while (isIdle
        && end > 1
        && passes.get(end - 1).kind() == OperatorPass.Kind.FILTER
        && passes.get(end - 1).isTotal()) {
      end--;
    }
    return passes.subList(0, end);
  }

  private void add(OperatorPass pass) {
    String conflict = open.isEmpty() ? null : conflict(pass);
    if (conflict != null) {
      close(null, conflict);
    }
    if (pass.kind() == OperatorPass.Kind.PUSH) {
      close(
          PlannedPush.of(pass, optimize),
          pass.spreads()
              ? "the spread goes on until nothing changes"
              : "all senders finish before their targets are known");
      return;
    }
    open.add(pass);
    if (pass.kind() == OperatorPass.Kind.VALUES) {
      close(null, "the groups are made from all keys");
    } else if (pass.kind() == OperatorPass.Kind.GROUP_ACTION) {
      close(null, "the members' messages are delivered to their groups");
    }
  }

  /** Returns why {@code pass} cannot join the open stage, or {@code null} if it can. */
  private @Nullable String conflict(OperatorPass pass) {
    if (pass.spreads()) {
      return "a spread starts from its whole set";
    }

    if (!optimize) {
      return "optimisation is off";
    }
    boolean pushes = pass.kind() == OperatorPass.Kind.PUSH;
    PlannedKernel before = PlannedKernel.of(PlannedKernel.Form.BODY, open, true);
    PlannedKernel next =
        PlannedKernel.of(
            pushes ? PlannedKernel.Form.SCATTER : PlannedKernel.Form.BODY, List.of(pass), true);
    String name = pass.operator().name();
    PropertyField shared = common(before.writes(), next.readsOther());
    if (shared != null) {
      return "%s reads '%s' on other vertices, after it is written".formatted(name, shared.name());
    }
    // After a pull, a shadow costs less than the further pass that a barrier would need.
    boolean pulls =
        open.stream()
            .anyMatch(
                each -> each.kind() == OperatorPass.Kind.PULL && each.wholeDirection() != null);
    shared = pulls && !before.isOpaque() ? null : common(before.readsOther(), next.writes());
    if (shared != null) {
      return "%s writes '%s', after it is read on other vertices".formatted(name, shared.name());
    }
    for (Set<PropertyField> touched :
        List.of(next.readsOwn(), next.readsOther(), next.writes(), next.mailed())) {
      shared = common(before.mailed(), touched);
      if (shared != null) {
        return "%s uses '%s', whose messages must arrive first".formatted(name, shared.name());
      }
    }
    shared = pushes ? null : common(before.writes(), next.mailed());
    if (shared != null) {
      return "%s sends messages to '%s', after it is written".formatted(name, shared.name());
    }
    if (before.effects().makesRows() && next.effects().makesRows()) {
      return "the rows of one operator come before those of the next";
    }
    String unseen = opaqueConflict(before, next);
    if (unseen != null) {
      return unseen;
    }
    if (pushes && !before.finishesEachBatch()) {
      return "shadows and messages are stored before a push starts";
    }
    return !pushes && before.size() + next.size() > LARGEST_KERNEL
        ? "one method would be too large for the JIT compiler"
        : null;
  }

  private void close(@Nullable PlannedPush push, String reason) {
    PlannedKernel body =
        open.isEmpty()
            ? null
            : PlannedKernel.of(PlannedKernel.Form.BODY, List.copyOf(open), optimize);
    PlannedPush last = stages.isEmpty() ? null : stages.get(stages.size() - 1).push();
    boolean afterScatter = false;
    boolean afterGather = false;
    if (optimize && last != null && body != null && mayFollow(last, body)) {
      PlannedKernel gather = last.gather();
      afterScatter = true;
      afterGather =
          gather != null
              && gather.shadows().isEmpty()
              && common(gather.readsOther(), body.writes()) == null
              && opaqueConflict(gather, body) == null;
    }
    stages.add(new PlannedStage(barrier, body, afterScatter, afterGather, push));
    open.clear();
    barrier = reason;
  }

  /**
   * Returns whether {@code body} may run on each target as soon as its messages are delivered. It
   * may not if delivering runs the user's code, such as a combiner, which could see its writes.
   */
  private static boolean mayFollow(PlannedPush push, PlannedKernel body) {
    PlannedKernel scatter = push.scatter();
    return !push.pass().spreads()
        && body.finishesEachBatch()
        && common(scatter.mailed(), body.readsOther()) == null
        && (!body.isOpaque() || scatter.mailed().isEmpty())
        && scatter.messages().stream()
            .map(PlannedDelivery::send)
            .filter(Objects::nonNull)
            .noneMatch(
                send ->
                    send.aggregator().takesCombiner()
                        || (send.comparesObjects() && scatter.isOpaque()));
  }

  /**
   * Returns why an opaque kernel cannot share a pass with its neighbour, or {@code null} if it can.
   * It may read every property, and what it does shows even if the neighbour throws.
   */
  private static @Nullable String opaqueConflict(PlannedKernel before, PlannedKernel next) {
    if (before.isOpaque()) {
      if (!next.writes().isEmpty()) {
        return opaque(before) + ", which may read '" + next.writes().first().name() + "'";
      }
      if (!next.isTotal()) {
        return opaque(before) + ", and what follows may throw or read an object";
      }
    }
    if (next.isOpaque()) {
      SortedSet<PropertyField> changed =
          before.writes().isEmpty() ? before.mailed() : before.writes();
      if (!changed.isEmpty()) {
        return opaque(next) + ", which may read '" + changed.first().name() + "'";
      }
      if (!before.isTotal()) {
        return opaque(next) + ", and what comes before may throw or read an object";
      }
    }
    return null;
  }

  private static String opaque(PlannedKernel kernel) {
    OperatorPass pass = kernel.passes().filter(OperatorPass::isOpaque).findFirst().orElseThrow();
    return pass.operator().name()
        + (pass.effects().makesRows() ? " calls a sink" : " calls other code");
  }

  private static @Nullable PropertyField common(
      SortedSet<PropertyField> one, Set<PropertyField> other) {
    return one.stream().filter(other::contains).findFirst().orElse(null);
  }
}
