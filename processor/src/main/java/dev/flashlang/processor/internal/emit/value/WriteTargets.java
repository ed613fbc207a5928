package dev.flashlang.processor.internal.emit.value;

import dev.flashlang.processor.internal.plan.Layouts;
import dev.flashlang.processor.internal.plan.PlannedDelivery;
import dev.flashlang.processor.internal.plan.spread.SpreadProof;
import dev.flashlang.processor.internal.read.PropertyField;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where one operator's writes go.
 *
 * @param assigns whether the own vertex may have been written already, so that reads must look in
 *     its shadow. A gather writes only at its end
 * @param writes the properties that the pass stores on the own vertex
 * @param shadows the properties that the own vertex keeps in a shadow column during the pass
 * @param layouts where the properties of the program lie
 * @param free the proof, in the kernel of a spread that changes its columns at once
 */
public record WriteTargets(
    boolean assigns,
    Set<PropertyField> writes,
    Set<PropertyField> shadows,
    Layouts layouts,
    List<PlannedDelivery> deliveries,
    SpreadProof.@Nullable Proved free) {
  /** Returns the targets of code that writes nothing and has no own vertex. */
  public static WriteTargets none(Layouts layouts) {
    return new WriteTargets(false, Set.of(), Set.of(), layouts, List.of(), null);
  }

  public @Nullable PlannedDelivery delivery(PropertyField property) {
    return deliveries.stream()
        .filter(each -> each.property().equals(property))
        .findAny()
        .orElse(null);
  }
}
