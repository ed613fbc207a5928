package dev.flashlang.internal.engine.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.flashlang.internal.parallel.WithThreads;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets on both sides of each size from which the workers share the work, against a BitSet. */
class LargeSetsTest {
  @ParameterizedTest
  @ValueSource(ints = {(1 << 21) - 64, 1 << 21, (1 << 21) + 70_001})
  void formsConvertToEachOther(int limit) {
    var random = new Random(limit);
    for (int size : new int[] {9, 32_767, 32_768, 32_769, 131_071, 131_072, 200_003}) {
      for (int span : new int[] {size, 2 * size, limit}) {
        BitSet expected = some(random, size, random.nextInt(limit - span + 1), span);
        int[] members = expected.stream().toArray();
        WithThreads.each(
            () -> {
              long[] bits = IndexSets.ofSorted(members, limit).toBits(limit);
              assertArrayEquals(expected.toLongArray(), BitSet.valueOf(bits).toLongArray());
              IndexSet counted = IndexSets.ofBits(bits);
              assertThat(counted.size()).isEqualTo(size);
              assertArrayEquals(members, counted.toArray());
            });
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {(1 << 21) - 64, 1 << 21, (1 << 21) + 70_001})
  void algebraWorksBetweenAllForms(int limit) {
    var random = new Random(limit);
    List<BitSet> examples =
        List.of(
            some(random, 40, 0, limit),
            some(random, 16_383, 0, limit),
            some(random, 16_384, limit / 2, 50_000),
            some(random, 30_001, limit / 2 - 9_000, 70_000),
            some(random, 150_000, 0, limit));
    for (BitSet left : examples) {
      for (BitSet right : examples) {
        IndexSet first = IndexSets.ofSorted(left.stream().toArray(), limit);
        IndexSet second = IndexSets.ofSorted(right.stream().toArray(), limit);
        for (SetAlgebra operation : SetAlgebra.values()) {
          int[] expected = combined(operation, left, right);
          WithThreads.each(
              () -> {
                IndexSet result = operation.apply(first, second, limit);
                assertThat(result.size()).isEqualTo(expected.length);
                assertArrayEquals(expected, result.toArray());
              });
        }
      }
    }
  }

  private static int[] combined(SetAlgebra operation, BitSet left, BitSet right) {
    var result = (BitSet) left.clone();
    switch (operation) {
      case UNION -> result.or(right);
      case INTERSECT -> result.and(right);
      case MINUS -> result.andNot(right);
    }
    return result.stream().toArray();
  }

  /** Returns {@code size} of the {@code span} indexes from {@code from} on. */
  private static BitSet some(Random random, int size, int from, int span) {
    var members = new BitSet();
    if (size == span) {
      members.set(from, from + span);
    } else {
      random.ints(from, from + span).filter(i -> !members.get(i)).limit(size).forEach(members::set);
    }
    return members;
  }
}
