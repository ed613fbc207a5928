package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.body.AnalysedFunction;
import dev.flashlang.processor.internal.check.body.Lowering;
import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.effect.PropertyWrite;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.PropertyField;
import dev.flashlang.processor.internal.read.Storage;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways to run a push.
 *
 * @param reachedBy a message that goes only to the route's targets, and so shows them as reached
 * @param hoisted the tests that {@code gather} applies once to each target, before its edges
 * @param whyNoGather the reason, if there is no {@code gather}
 * @param proof for a spread, whether it may run in any order
 */
public record PlannedPush(
    PlannedKernel scatter,
    @Nullable PlannedDelivery reachedBy,
    @Nullable PlannedKernel gather,
    List<AnalysedFunction> hoisted,
    @Nullable String whyNoGather,
    @Nullable SpreadProof proof) {

  static PlannedPush of(OperatorPass pass, boolean optimize) {
    PlannedKernel scatter = PlannedKernel.of(PlannedKernel.Form.SCATTER, List.of(pass), optimize);
    String obstacle = optimize ? obstacle(pass) : "optimisation is off";
    if (obstacle != null) {
      return new PlannedPush(
          scatter, reachedBy(scatter), null, List.of(), obstacle, proof(pass, optimize));
    }
    PlannedKernel gather = PlannedKernel.of(PlannedKernel.Form.GATHER, List.of(pass), true);
    return new PlannedPush(scatter, reachedBy(scatter), gather, hoisted(pass), null, null);
  }

  public OperatorPass pass() {
    return scatter.operators().get(0).pass();
  }

  /**
   * Returns the direction of the edges among which the scatter of one hub can be divided, if any.
   */
  public @Nullable EdgeDirection splitsAlong() {
    return Effects.of(Objects.requireNonNull(pass().route()).body()).isOpaque()
        ? null
        : pass().wholeDirection();
  }

  /** Returns why a small scatter needs buffers for its messages, or {@code null} if it does not. */
  @Nullable String whyNotDirect() {
    List<PlannedDelivery> messages = scatter.messages();
    if (pass().operator().kind() == Operator.Kind.EDGES) {
      return "its result is edges";
    } else if (scatter.isOpaque()) {
      return "it calls other code";
    } else if (messages.size() > 1) {
      return "it sends to several properties";
    } else if (messages.isEmpty()) {
      return null;
    }
    PlannedDelivery message = messages.get(0);
    if (!message.forEngine().ignoresOrder(message.sent())) {
      return "%s on '%s' needs its messages in order, or all at once"
          .formatted(message.aggregator().spelling(), message.property().name());
    }
    return reachedBy != null || pass().spreads()
        ? null
        : "it writes to more than the targets of its route";
  }

  /** Returns whether {@code gather} may leave a target's edges before their end. */
  public boolean exitsEarly() {
    return gather != null && gather.operators().get(0).exitsEarly();
  }

  /**
   * Returns {@code q} if all that {@code gather} does along an edge is {@code target.p =
   * min(sender.q)} or the same with {@code max}, on vertices or on {@code int}s.
   */
  public @Nullable PropertyField maskedProperty() {
    PropertyCopyPattern copy = PropertyCopyPattern.of(pass());
    if (copy == null
        || gather == null
        || !gather.messages().isEmpty()
        || !hoisted.containsAll(pass().tests())) {
      return null;
    }
    Lowering.Send send = copy.send();
    Storage storage = copy.source().storage();
    boolean fits =
        send.aggregator().fastPath().masks(storage)
            && (storage == Storage.VERTEX || send.conversions().isEmpty());
    return fits && copy.from().equals(Vertex.OWN) ? copy.source() : null;
  }

  private static @Nullable SpreadProof proof(OperatorPass pass, boolean optimize) {
    if (!pass.spreads()) {
      return null;
    }
    return optimize ? SpreadProof.of(pass) : new SpreadProof.Refuted("optimisation is off");
  }

  /**
   * Returns why a push cannot gather, or {@code null} if it can. A gather finds each edge from its
   * target, and so never runs the route's function.
   */
  private static @Nullable String obstacle(OperatorPass pass) {
    if (pass.operator().kind() == Operator.Kind.EDGES) {
      return "its result is edges";
    }
    if (pass.spreads()) {
      return "it is a spread";
    }
    if (pass.wholeDirection() == null) {
      return "its route is not simply the edges of the sender";
    }
    Effects route = Effects.of(Objects.requireNonNull(pass.route()).body());
    if (!route.isTotal()
        || !pass.tests().stream().allMatch(test -> test.closure().isRebuildable(true))) {
      return "its route computes something for each sender";
    }
    boolean toTargets =
        pass.effects().writes().stream()
            .allMatch(write -> write.role() == VertexRole.TARGET && !write.property().isOnEdge());
    return toTargets ? null : "it writes to more than the targets of its edges";
  }

  /**
   * Returns the tests that involve only the target. One may move ahead of earlier tests only if
   * none of those can throw. A captured set could be null, but then the engine scatters instead.
   */
  private static List<AnalysedFunction> hoisted(OperatorPass pass) {
    return pass.tests().stream()
        .takeWhile(test -> Effects.of(test.body()).isTotalUnlessSetIsNull())
        .filter(test -> test.closure().isRebuildable(false) && !Effects.of(test.body()).usesEdge())
        .toList();
  }

  private static @Nullable PlannedDelivery reachedBy(PlannedKernel scatter) {
    List<PropertyWrite> writes = scatter.effects().writes();
    return scatter.messages().stream()
        .filter(delivery -> !scatter.operators().get(0).pass().spreads())
        .filter(delivery -> !delivery.property().isOnEdge())
        .filter(
            delivery ->
                writes.stream()
                    .filter(write -> write.property().equals(delivery.property()))
                    .allMatch(write -> write.role() == VertexRole.TARGET))
        .findFirst()
        .orElse(null);
  }
}
