package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.Aggregate;
import dev.flashlang.processor.internal.check.Effects;
import dev.flashlang.processor.internal.check.Function;
import dev.flashlang.processor.internal.check.Operation;
import dev.flashlang.processor.internal.check.Phase;
import dev.flashlang.processor.internal.check.Role;
import dev.flashlang.processor.internal.check.Shape.Vertex;
import dev.flashlang.processor.internal.check.Write;
import dev.flashlang.processor.internal.read.Operator;
import dev.flashlang.processor.internal.read.Property;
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
 */
public record Push(
    Kernel scatter,
    @Nullable Delivery reachedBy,
    @Nullable Kernel gather,
    List<Function> hoisted,
    @Nullable String whyNoGather) {

  static Push of(Phase phase, boolean optimize) {
    Kernel scatter = Kernel.of(Kernel.Form.SCATTER, List.of(phase), optimize);
    String obstacle = optimize ? obstacle(phase) : "optimisation is off";
    if (obstacle != null) {
      return new Push(scatter, reachedBy(scatter), null, List.of(), obstacle);
    }
    Kernel gather = Kernel.of(Kernel.Form.GATHER, List.of(phase), true);
    return new Push(scatter, reachedBy(scatter), gather, hoisted(phase), null);
  }

  public Phase phase() {
    return scatter.parts().get(0).phase();
  }

  /** Returns whether {@code gather} may leave a target's edges before their end. */
  public boolean exitsEarly() {
    return gather != null && gather.parts().get(0).exitsEarly();
  }

  /**
   * Returns {@code q} if all that {@code gather} does along an edge is {@code target.p =
   * min(sender.q)} or the same with {@code max}, on vertices or on {@code int}s.
   */
  public @Nullable Property offered() {
    Relay relay = Relay.of(phase());
    if (relay == null || !hoisted.containsAll(phase().tests())) {
      return null;
    }
    Operation.Send send = relay.send();
    Storage storage = relay.source().storage();
    boolean fits =
        storage == Storage.VERTEX || (storage == Storage.INT && send.conversions().isEmpty());
    boolean isExtreme = send.aggregate() == Aggregate.MIN || send.aggregate() == Aggregate.MAX;
    return fits && isExtreme && relay.from().equals(Vertex.OWN) ? relay.source() : null;
  }

  /** A gather never runs the route's function, and finds each edge from its far end. */
  private static @Nullable String obstacle(Phase phase) {
    if (phase.operator().kind() == Operator.Kind.EDGES) {
      return "its result is edges";
    }
    if (phase.wholeDirection() == null) {
      return "its route is not simply the edges of the sender";
    }
    Effects route = Effects.of(Objects.requireNonNull(phase.route()).body());
    if (!route.isTotal()
        || !phase.tests().stream().allMatch(test -> test.closure().isRebuildable(true))) {
      return "its route computes something for each sender";
    }
    boolean toTargets =
        phase.effects().writes().stream()
            .allMatch(write -> write.role() == Role.TARGET && !write.property().isOnEdge());
    return toTargets ? null : "it writes to more than the targets of its edges";
  }

  /**
   * A test may move ahead of those before it only if none of them could have thrown. The engine
   * scatters if a captured value is null.
   */
  private static List<Function> hoisted(Phase phase) {
    return phase.tests().stream()
        .takeWhile(test -> Effects.of(test.body()).isTotalUnlessSetIsNull())
        .filter(test -> test.closure().isRebuildable(false) && !Effects.of(test.body()).usesEdge())
        .toList();
  }

  private static @Nullable Delivery reachedBy(Kernel scatter) {
    List<Write> writes = scatter.effects().writes();
    return scatter.messages().stream()
        .filter(delivery -> !delivery.property().isOnEdge())
        .filter(
            delivery ->
                writes.stream()
                    .filter(write -> write.property().equals(delivery.property()))
                    .allMatch(write -> write.role() == Role.TARGET))
        .findFirst()
        .orElse(null);
  }
}
