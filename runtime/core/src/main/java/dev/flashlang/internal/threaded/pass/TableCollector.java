package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import dev.flashlang.kernel.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the vertices that a body keeps, and their values. */
final class TableCollector extends PassCollector<ValueTable> {
  private final List<ValueType> types;
  private final int limit;

  TableCollector(List<ValueType> types, int limit) {
    super(types);
    this.types = types;
    this.limit = limit;
  }

  @Override
  ValueTable summarise(int[] batch, int count, Object[] values) {
    return ValueTable.ofBatch(batch, count, types, values);
  }

  @Override
  StageResult<IndexSet, ValueTable> result(@Nullable IndexSet input) {
    ValueTable table = ValueTable.concat(types, pieces());
    boolean keptAll = input != null && input.size() == table.vertices().length;
    return new StageResult.Kept<>(
        keptAll ? input : IndexSets.ofSorted(table.vertices(), limit), table);
  }
}
