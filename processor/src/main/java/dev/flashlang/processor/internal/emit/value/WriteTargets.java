package dev.flashlang.processor.internal.emit.value;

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
 * @param temporaries the properties that the kernel keeps in variables
 * @param free the proof, in the kernel of a spread that changes its columns at once
 */
public record WriteTargets(
    boolean assigns,
    Set<PropertyField> writes,
    Set<PropertyField> shadows,
    Set<PropertyField> temporaries,
    List<PlannedDelivery> deliveries,
    SpreadProof.@Nullable Proved free) {
  /** For code that writes nothing and has no own vertex. */
  public static final WriteTargets NONE =
      new WriteTargets(false, Set.of(), Set.of(), Set.of(), List.of(), null);

  public @Nullable PlannedDelivery delivery(PropertyField property) {
    return deliveries.stream()
        .filter(each -> each.property().equals(property))
        .findAny()
        .orElse(null);
  }
}
