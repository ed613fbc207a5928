package dev.flashlang.internal.engine.set;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexSetTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 64, 65, 5000})
  void everyFormAnswersAsABitSetDoes(int limit) {
    for (BitSet expected : examples(limit)) {
      IndexSet set = of(expected, limit);
      assertThat(set.toArray()).isEqualTo(expected.stream().toArray());
      assertThat(BitSet.valueOf(set.toBits(limit + 100))).isEqualTo(expected);
      assertThat(IntStream.range(-1, limit + 200).filter(set::contains).toArray())
          .isEqualTo(expected.stream().toArray());
      int[] span = new int[128];
      assertThat(set.copySpan(64, 192, span)).isEqualTo(expected.get(64, 192).cardinality());
      if (!expected.isEmpty()) {
        assertThat(set.first()).isEqualTo(expected.nextSetBit(0));
        assertThat(set.last()).isEqualTo(expected.length() - 1);
        assertThat(IntStream.of(set.sample())).isNotEmpty().allMatch(expected::get);
        assertThat(IndexSets.prefix(set, set.size() / 2, limit).toArray())
            .isEqualTo(expected.stream().limit(set.size() / 2).toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 65, 5000})
  void algebraWorksBetweenAllForms(int limit) {
    for (BitSet left : examples(limit)) {
      for (BitSet right : examples(limit)) {
        IndexSet first = of(left, limit);
        IndexSet second = of(right, limit);
        assertThat(SetAlgebra.UNION.apply(first, second, limit).toArray())
            .isEqualTo(combined(left, right, BitSet::or));
        assertThat(SetAlgebra.INTERSECT.apply(first, second, limit).toArray())
            .isEqualTo(combined(left, right, BitSet::and));
        assertThat(SetAlgebra.MINUS.apply(first, second, limit).toArray())
            .isEqualTo(combined(left, right, BitSet::andNot));
        assertThat(BitSet.valueOf(first.toBits(limit))).isEqualTo(left);
      }
    }
  }

  private static IndexSet of(BitSet members, int limit) {
    return IndexSets.ofSorted(members.stream().toArray(), limit);
  }

  private static int[] combined(BitSet left, BitSet right, BiConsumer<BitSet, BitSet> operation) {
    var result = (BitSet) left.clone();
    operation.accept(result, right);
    return result.stream().toArray();
  }

  private static List<BitSet> examples(int limit) {
    var random = new Random(limit);
    List<BitSet> examples = new ArrayList<>();
    for (double density : new double[] {0, 0.002, 0.014, 0.014, 0.3, 0.99, 1}) {
      var bits = new BitSet();
      IntStream.range(0, limit).filter(i -> random.nextDouble() < density).forEach(bits::set);
      examples.add(bits);
    }
    var middle = new BitSet();
    middle.set(limit / 3, limit / 2);
    examples.add(middle);
    return examples;
  }
}
