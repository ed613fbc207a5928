package dev.flashlang.processor.internal.plan;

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
  /** Returns {@code q} if this is a pull of {@code v.p = sum(u.q)} over all edges, on doubles. */
  public @Nullable PropertyField presummedProperty() {
    return sumsReals() && whyNotPresummed() == null
        ? Objects.requireNonNull(PropertyCopyPattern.of(pass)).source()
        : null;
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
        || pass.list() instanceof ValueShape.Edges) {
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
