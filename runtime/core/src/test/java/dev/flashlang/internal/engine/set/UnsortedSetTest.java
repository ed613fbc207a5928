package dev.flashlang.internal.engine.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsortedSetTest {
  /** A set of more than 31 members is then sorted by a bitmap. */
  private static final int LIMIT = 32_000;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 31, 32, 3000, LIMIT})
  void itAnswersAsABitSetDoesBeforeAndAfterItIsSorted(int size) {
    int[] members = members(size, 1);
    BitSet expected = bits(members);
    IndexSet set = UnsortedSet.of(members, LIMIT);

    for (int time = 0; time < 2; time++) {
      assertThat(set.size()).isEqualTo(size);
      assertThat(BitSet.valueOf(set.toBits(LIMIT + 100))).isEqualTo(expected);
      assertThat(set.toArray()).isEqualTo(expected.stream().toArray());
    }
    assertThat(IntStream.range(-1, LIMIT + 200).filter(set::contains).toArray())
        .isEqualTo(expected.stream().toArray());
    int[] span = new int[2048];
    assertThat(IntStream.of(span).limit(set.copySpan(64, 2112, span)).toArray())
        .isEqualTo(expected.stream().filter(v -> v >= 64 && v < 2112).toArray());
    if (size > 0) {
      assertThat(set.first()).isEqualTo(expected.nextSetBit(0));
      assertThat(set.last()).isEqualTo(expected.length() - 1);
      assertThat(IntStream.of(set.sample())).isNotEmpty().allMatch(expected::get);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 3000})
  void sortingLeavesTheGivenOrderForThoseWhoReadIt(int size) {
    var set = (UnsortedSet) UnsortedSet.of(members(size, 1), LIMIT);

    assertThat(set.sorted()).isSameAs(set.sorted());
    assertThat(set.unsorted()).isEqualTo(members(size, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 400, 3000, LIMIT})
  void algebraAndPrefixesTakeIt(int size) {
    for (int otherSize : new int[] {0, 7, 400, 9000, LIMIT}) {
      BitSet left = bits(members(size, 1));
      BitSet right = bits(members(otherSize, 2));
      for (SetAlgebra operation : SetAlgebra.values()) {
        var expected = (BitSet) left.clone();
        switch (operation) {
          case UNION -> expected.or(right);
          case INTERSECT -> expected.and(right);
          case MINUS -> expected.andNot(right);
        }
        assertThat(operation.apply(set(size, 1), set(otherSize, 2), LIMIT).toArray())
            .isEqualTo(expected.stream().toArray());
      }
      assertThat(IndexSets.prefix(set(size, 1), size / 2, LIMIT).toArray())
          .isEqualTo(left.stream().limit(size / 2).toArray());
    }
  }

  private static IndexSet set(int size, int seed) {
    return UnsortedSet.of(members(size, seed), LIMIT);
  }

  private static int[] members(int size, int seed) {
    return new Random(seed).ints(0, LIMIT).distinct().limit(size).toArray();
  }

  private static BitSet bits(int[] members) {
    var bits = new BitSet();
    IntStream.of(members).forEach(bits::set);
    return bits;
  }
}
