package dev.flashlang.internal.engine.sort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.flashlang.internal.engine.column.Values;
import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.kernel.ValueType;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 8192, 8193, 70_001})
  void groupsAreNumberedInTheOrderOfTheirFirstKeys(int length) {
    for (long distinct : new long[] {1, 100, length + 1, Long.MAX_VALUE}) {
      long[] keys = new Random(length).longs(length, 0, distinct).toArray();
      Map<Long, Integer> numbers = new HashMap<>();
      int[] groups = new int[length];
      IntStream.Builder firsts = IntStream.builder();
      for (int position = 0; position < length; position++) {
        if (numbers.putIfAbsent(keys[position], numbers.size()) == null) {
          firsts.add(position);
        }
        groups[position] = numbers.getOrDefault(keys[position], -1);
      }
      int[] lowest = firsts.build().toArray();

      WithThreads.each(
          () -> {
            Grouping grouping = Grouping.of(new Values(ValueType.LONG, keys), length);
            assertArrayEquals(groups, grouping.groups());
            assertArrayEquals(lowest, grouping.lowest());
          });
    }
  }
}
