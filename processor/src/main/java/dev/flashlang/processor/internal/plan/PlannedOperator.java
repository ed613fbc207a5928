package dev.flashlang.processor.internal.plan;

import dev.flashlang.processor.internal.check.effect.OperatorPass;
import dev.flashlang.processor.internal.check.shape.ValueShape.Vertex;
import dev.flashlang.processor.internal.check.shape.VertexRole;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;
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
    if (pass.kind() != OperatorPass.Kind.PULL
        || pass.wholeDirection() == null
        || !pass.tests().isEmpty()) {
      return null;
    }
    PropertyCopyPattern copy = PropertyCopyPattern.of(pass);
    boolean fits =
        copy != null
            && copy.from().equals(new Vertex(VertexRole.TARGET))
            && copy.send().aggregator().fastPath().presums(copy.source().storage())
            && copy.send().conversions().isEmpty()
            && deliveries.get(0).mode() == PlannedDelivery.Mode.REGISTER;
    return fits ? copy.source() : null;
  }
}
