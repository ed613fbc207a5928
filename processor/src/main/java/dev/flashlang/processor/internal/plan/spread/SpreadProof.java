package dev.flashlang.processor.internal.plan.spread;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.EdgeDirection;
import dev.flashlang.processor.internal.read.Storage;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a spread has one result in any order.
 *
 * <p>It has, if all that a path sends is also sent on every path that a better sender could take in
 * its place, and each message gets better with its sender. The final state is then the least that
 * no message improves. A guard on a target's value may drop only messages that it shows to be
 * useless. What can throw follows the same rules, so that the final state meets every exception of
 * the rounds.
 */
public sealed interface SpreadProof {
  /** The spread must run in rounds. */
  record Refuted(String obstacle) implements SpreadProof {}

  /**
   * The spread may run in any order. The runtime's {@code FreeSpread} documents the components.
   *
   * @param checks what its kernel must check before some instructions
   */
  record Proved(
      Map<Place, Set<NumberCheck>> checks,
      @Nullable EdgeDirection copiesAlong,
      @Nullable Storage arithmetic,
      int operations,
      boolean comparesVertices)
      implements SpreadProof {}

  /** Tries the proof. */
  static SpreadProof of(OperatorPass pass) {
    try {
      return new Prover(pass).prove();
    } catch (Obstacle obstacle) {
      return new Refuted(Objects.requireNonNull(obstacle.getMessage()));
    }
  }
}
