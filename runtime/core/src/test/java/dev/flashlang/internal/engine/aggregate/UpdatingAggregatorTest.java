package dev.flashlang.internal.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.Descriptions;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Program;
import dev.flashlang.kernel.ValueType;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class UpdatingAggregatorTest {
  private static final int LIMIT = 4;
  private static final Program.Combiners UNUSED = Descriptions.program().combiners();

  private final ReachedTargets reached = new ReachedTargets(LIMIT);

  @Test
  void aPushReachesEveryTargetAndASpreadOnlyThoseThatChange() {
    Message lower = Descriptions.message(0, Aggregate.LOWER, ValueType.INT);
    for (boolean spreads : new boolean[] {false, true}) {
      MessageAggregator aggregator =
          spreads ? Aggregations.ofSpread(lower, UNUSED) : Aggregations.of(lower, UNUSED);
      int[] column = {5, 5, 5, 5};
      aggregator.reserve(LIMIT, false);

      aggregator.deliver(batch(new int[] {0, 1, 1, 2}, 9, 7, 3, 5), column, null, false);

      assertThat(column).containsExactly(5, 3, 5, 5);
      assertThat(takeReached()).isEqualTo(spreads ? new int[] {1} : new int[] {0, 1, 2});
    }
  }

  @Test
  void aSpreadTakesANewZeroForAChangeButNotTheSameNaN() {
    MessageAggregator aggregator = spread(Aggregate.LOWER, ValueType.FLOAT);
    float[] column = {0f, Float.NaN, 1f, -0f};
    int[] sent =
        IntStream.range(0, LIMIT)
            .map(i -> Float.floatToRawIntBits(new float[] {-0f, 2f, Float.NaN, 0f}[i]))
            .toArray();

    aggregator.deliver(batch(new int[] {0, 1, 2, 3}, sent), column, null, false);

    assertThat(column).isEqualTo(new float[] {-0f, Float.NaN, Float.NaN, -0f});
    assertThat(takeReached()).containsExactly(0, 2);
  }

  @Test
  void absorbedMessagesCountOnceAndOnlyInTheirOwnPass() {
    MessageAggregator aggregator =
        Aggregations.of(Descriptions.message(0, Aggregate.SUBTRACT, ValueType.INT), UNUSED);
    int[] column = {100, 100, 100, 100};
    aggregator.reserve(LIMIT, true);

    aggregator.absorb(batch(new int[] {0, 1}, 1, 2), null);
    aggregator.absorb(batch(new int[] {1}, 4), null);
    aggregator.deliver(batch(new int[] {1, 2}, 8, 16), column, null, true);
    assertThat(column).containsExactly(99, 86, 84, 100);
    assertThat(takeReached()).containsExactly(0, 1, 2);

    aggregator.deliver(batch(new int[] {1}, 6), column, null, false);
    assertThat(column).containsExactly(99, 80, 84, 100);
  }

  @Test
  void objectsChangeOnlyForABetterOneOrFromNull() {
    MessageAggregator aggregator = spread(Aggregate.RAISE, ValueType.OBJECT);
    @Nullable Object[] column = {"m", "m", null, "m"};

    aggregator.absorb(batch(new int[] {0, 1}, new Object[] {"z", "a"}), null);
    aggregator.deliver(
        batch(new int[] {0, 2, 3}, new Object[] {"n", "b", "m"}), column, null, true);

    assertThat(column).containsExactly("z", "m", "b", "m");
    assertThat(takeReached()).containsExactly(0, 2);
  }

  private static MessageAggregator spread(Aggregate aggregate, ValueType type) {
    MessageAggregator aggregator =
        Aggregations.ofSpread(Descriptions.message(0, aggregate, type), UNUSED);
    aggregator.reserve(LIMIT, true);
    return aggregator;
  }

  private MessageBatch batch(int[] targets, int... bits) {
    return batch(targets, bits, new Object[0]);
  }

  private MessageBatch batch(int[] targets, Object[] objects) {
    return batch(targets, new int[targets.length], objects);
  }

  private MessageBatch batch(int[] targets, int[] bits, Object[] objects) {
    long[] entries =
        IntStream.range(0, targets.length)
            .mapToLong(i -> MessageBatch.entry(targets[i], bits[i]))
            .toArray();
    return new MessageBatch(
        reader -> reader.read(entries, objects, 0, entries.length),
        reached,
        () -> reached.list(0, 1),
        target -> {});
  }

  private int[] takeReached() {
    int[] targets = reached.list(0, 1);
    reached.clear(0, 1, null);
    return targets;
  }
}
