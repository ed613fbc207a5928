package dev.flashlang.internal.threaded.pass;

import dev.flashlang.internal.engine.StageResult;
import dev.flashlang.internal.engine.column.ArrayOps;
import dev.flashlang.internal.engine.column.ValueTable;
import dev.flashlang.internal.engine.set.IndexSet;
import dev.flashlang.internal.engine.set.IndexSets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects an {@link IndexSet}: straight into a bitmap if it may be dense, and else in pieces. */
final class SetCollector extends PassCollector<int[]> {
  private final long @Nullable [] bits;
  private final int limit;

  SetCollector(boolean dense, int limit) {
    super(List.of());
    bits = dense ? new long[IndexSet.words(limit)] : null;
    this.limit = limit;
  }

  @Override
  int @Nullable [] summarise(int[] batch, int count, Object[] values) {
    long[] words = bits;
    if (words == null) {
      return Arrays.copyOf(batch, count);
    }
    int previous = -1;
    long word = 0;
    for (int i = 0; i < count; i++) {
      int index = batch[i] >>> 6;
      // The mask is zero when the word changes, so no branch is needed. Keeping the word in a
      // variable
      // saves reading back the last store.
      word = (word & ~((previous - index) >> 31)) | 1L << batch[i];
      words[index] = word;
      previous = index;
    }
    return null;
  }

  @Override
  StageResult<IndexSet, ValueTable> result(@Nullable IndexSet input) {
    IndexSet kept = bits == null ? IndexSets.ofSorted(joined(), limit) : IndexSets.ofBits(bits);
    return new StageResult.Kept<>(
        input != null && input.size() == kept.size() ? input : kept, null);
  }

  private int[] joined() {
    List<int[]> pieces = pieces();
    if (pieces.size() <= 1) {
      return pieces.isEmpty() ? ArrayOps.NO_VERTICES : pieces.get(0);
    }
    return (int[]) ArrayOps.concat(pieces);
  }
}
