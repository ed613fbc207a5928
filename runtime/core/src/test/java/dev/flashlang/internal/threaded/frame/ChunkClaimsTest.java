package dev.flashlang.internal.threaded.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.parallel.Pool;
import dev.flashlang.internal.parallel.WithThreads;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkClaimsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 64})
  void everyChunkIsClaimedOnceAndTheLowestOpenOneIsKnown(int stripes) {
    var random = new Random(stripes);
    for (int count : new int[] {0, 1, 5, 64, 1000}) {
      var claims = new ChunkClaims(9, 9 + count, stripes);
      var open = new TreeSet<>(IntStream.range(9, 9 + count).boxed().toList());
      while (!open.isEmpty()) {
        assertThat(claims.next()).isEqualTo(open.first());
        // Some slots have no stripe of their own.
        assertThat(open.remove(claims.claim(random.nextInt(stripes + 2)))).isTrue();
      }
      assertThat(IntStream.range(0, stripes + 2).map(claims::claim)).containsOnly(-1);
      assertThat(claims.next()).isEqualTo(9 + count);
    }
  }

  @Test
  void aWorkerEmptiesItsOwnStripeBeforeItHelps() {
    var claims = new ChunkClaims(0, 9, 3);
    assertThat(IntStream.generate(() -> claims.claim(1)).limit(10))
        .containsExactly(3, 4, 5, 0, 1, 2, 6, 7, 8, -1);
  }

  @Test
  void stripesOfVeryManyChunksDoNotOverflow() {
    var claims = new ChunkClaims(0, 2_000_000_000, 4);
    assertThat(claims.claim(3)).isEqualTo(1_500_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void workersThatClaimAtOnceNeverShareOrMissAChunk(int stripes) {
    int count = 200_000;
    var claims = new ChunkClaims(0, count, stripes);
    var times = new AtomicIntegerArray(count);
    WithThreads.exactly(
        7,
        () ->
            Pool.share(
                7,
                slot -> {
                  for (int chunk = claims.claim(slot); chunk >= 0; chunk = claims.claim(slot)) {
                    times.incrementAndGet(chunk);
                  }
                }));
    assertThat(IntStream.range(0, count).filter(chunk -> times.get(chunk) != 1)).isEmpty();
  }
}
