package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.aggregate.Reduction;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Reduction} of the one value of each vertex that a body keeps. */
final class ReductionCollector extends PassCollector<Object> {
  private final Reduction reduction;
  private final ValueType type;

  ReductionCollector(Reduction reduction, List<ValueType> types) {
    super(types);
    this.reduction = reduction;
    type = types.get(0);
  }

  @Override
  Object summarise(int[] batch, int count, Object[] values) {
    return reduction.part(batch, new Values(type, values[0]), count);
  }

  @Override
  StageResult<IndexSet, ValueTable> result(@Nullable IndexSet input) {
    return new StageResult.Reduced<>(reduction.total(pieces()));
  }
}
