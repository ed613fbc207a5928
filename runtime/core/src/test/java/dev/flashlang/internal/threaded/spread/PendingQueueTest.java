package dev.flashlang.internal.threaded.spread;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.threaded.spread.PendingQueue.Block;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingQueueTest {
  private static final int NONE = PendingQueue.BEYOND + 1;

  private final PendingQueue queue = new PendingQueue();

  @ParameterizedTest
  @ValueSource(ints = {1, 3, NONE})
  void itGivesEachEntryOnceAndFromTheLowestBinAsASortedMapDoes(int bins) {
    var random = new Random(bins);
    var expected = new TreeMap<Integer, Set<Long>>();
    long added = 0;
    long taken = 0;
    for (int step = 0; step < 2000 || taken < added; step++) {
      if (step < 2000 && random.nextInt(3) == 0) {
        int bin = PendingQueue.BEYOND - random.nextInt(bins);
        for (int i = random.nextInt(150); i >= 0; i--) {
          queue.add(bin, added);
          expected.computeIfAbsent(bin, unused -> new HashSet<>()).add(added++);
        }
      }
      int lowest = expected.isEmpty() ? NONE : expected.firstKey();
      assertThat(queue.size()).isEqualTo(added - taken);
      assertThat(queue.lowest()).isEqualTo(lowest);
      assertThat(queue.take(lowest)).isNull();
      if (lowest < NONE) {
        Block block = requireNonNull(queue.take(lowest + 1));
        Set<Long> waiting = expected.firstEntry().getValue();
        assertThat(block.size).isPositive();
        for (int i = 0; i < block.size; i++) {
          assertThat(waiting.remove(block.entries[i])).isTrue();
        }
        expected.values().removeIf(Set::isEmpty);
        taken += block.size;
        queue.recycle(block);
      }
    }
    assertThat(queue.take(NONE)).isNull();
  }

  @Test
  void aBlockFromAnotherQueueIsUsedAgainWithoutItsOldEntries() {
    var other = new PendingQueue();
    for (int i = 0; i < Block.CAPACITY + 2; i++) {
      other.add(4, i);
    }
    Block used = requireNonNull(other.take(NONE));

    queue.recycle(used);
    queue.add(7, 99);

    assertThat(queue.take(NONE)).isSameAs(used);
    assertThat(used.size).isOne();
    assertThat(used.entries[0]).isEqualTo(99);
    assertThat(queue.take(NONE)).isNull();
    assertThat(other.size()).isEqualTo(Block.CAPACITY);
  }
}
