package dev.flashlang.internal.threaded.frame;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.parallel.WithThreads;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class MaskedColumnTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 8192, 8193, 200_001})
  void everyWorkerGetsTheWholeColumnOfTheCurrentGather(int vertices) {
    var random = new Random(vertices);
    var masked = new MaskedColumn();
    for (int gather = 0; gather < 24; gather++) {
      int[] column = random.ints(vertices, 0, Integer.MAX_VALUE).toArray();
      if (gather % 3 == 0) {
        column[random.nextInt(vertices)] = random.nextBoolean() ? -1 : Integer.MAX_VALUE;
      }
      boolean allSend = gather % 4 == 0;
      var senders = new BitSet();
      IntStream.range(0, vertices)
          .filter(v -> allSend || random.nextBoolean())
          .forEach(senders::set);
      long[] frontier = allSend ? null : senders.toLongArray();
      int flip = -random.nextInt(2);
      int[] expected = offers(column, senders, flip);

      WithThreads.each(
          () -> {
            masked.forget();
            Pool.share(
                Pool.threads(),
                slot -> assertArrayEquals(expected, masked.of(column, frontier, vertices, flip)));
          });
    }
  }

  private static int @Nullable [] offers(int[] column, BitSet senders, int flip) {
    if (senders.stream().anyMatch(v -> column[v] < 0 || column[v] == Integer.MAX_VALUE)) {
      return null;
    }
    return IntStream.range(0, column.length)
        .map(v -> senders.get(v) ? column[v] ^ flip : Integer.MAX_VALUE)
        .toArray();
  }
}
