package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.effect.Effects;
import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.ValueShape;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One operator as a kernel runs it.
 *
 * @param exitsEarly whether the route's loop may stop once every aggregate is settled
 */
public record PlannedOperator(
    OperatorPass pass, List<PlannedDelivery> deliveries, boolean exitsEarly) {
  /** The most instructions of an action that is worth copying for each of the first entries. */
  private static final int SMALL_ACTION = 40;

  /** Returns {@code q} if this is a pull of {@code v.p = sum(u.q)} over all edges, on doubles. */
  public @Nullable PropertyField presummedProperty() {
    return sumsReals() && whyNotPresummed() == null
        ? Objects.requireNonNull(PropertyCopyPattern.of(pass)).source()
        : null;
  }

  /** Returns whether this is a pull along all neighbours, which could take short rows at once. */
  boolean pullsFromNeighbours() {
    return pass.kind() == OperatorPass.Kind.PULL
        && pass.wholeDirection() != null
        && !deliveries.isEmpty();
  }

  /** Returns whether it runs its action on the first few entries of a row without counting them. */
  public boolean takesShortRowsAtOnce() {
    return pullsFromNeighbours() && whyNotShortRowsAtOnce() == null;
  }

  /** Returns why the action may not also run on entries of other rows, with its result dropped. */
  @Nullable String whyNotShortRowsAtOnce() {
    PlannedDelivery delivery = deliveries.get(0);
    if (deliveries.size() > 1
        || delivery.mode() != PlannedDelivery.Mode.REGISTER
        || !delivery.startsEmpty()
        || exitsEarly) {
      return "it is not one sum, or one bitwise and or or";
    }
    if (!pass.tests().isEmpty() || !Effects.of(pass.functions()).isTotal()) {
      return "it has a test, or could throw";
    }
    return pass.functions().get(0).body().size() > SMALL_ACTION ? "its action is large" : null;
  }

  /** Returns whether this is a pull with a message that the engine could sum beforehand. */
  boolean sumsReals() {
    return pass.kind() == OperatorPass.Kind.PULL
        && deliveries.stream()
            .anyMatch(each -> each.aggregator().fastPath().presums(each.property().storage()));
  }

  /** Returns what keeps the engine from doing so, if anything. */
  @Nullable String whyNotPresummed() {
    if (pass.wholeDirection() == null
        || !pass.tests().isEmpty()
        || pass.list() instanceof ValueShape.Edges
        || !Effects.of(Objects.requireNonNull(pass.route()).body()).isTotal()) {
      return "its route is not simply all neighbours";
    }
    PropertyCopyPattern copy = PropertyCopyPattern.of(pass);
    boolean fits =
        copy != null
            && copy.from().equals(new Vertex(VertexRole.TARGET))
            && copy.send().conversions().isEmpty()
            && deliveries.get(0).mode() == PlannedDelivery.Mode.REGISTER;
    return fits ? null : "its action does more than send one property of the neighbour";
  }
}
