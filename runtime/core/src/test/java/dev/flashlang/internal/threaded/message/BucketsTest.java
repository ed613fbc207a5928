package dev.flashlang.internal.threaded.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BucketsTest {
  private static final int BLOCK = 4096;

  @ParameterizedTest
  @ValueSource(ints = {1, 4097, 64 * BLOCK, 64 * BLOCK + 1, 5_000_000, Integer.MAX_VALUE})
  void everyBlockLiesInTheOneBucketToWhichItsTargetsAreSent(int limit) {
    int blocks = (limit - 1) / BLOCK + 1;
    for (int count : new int[] {64, 256, 1024}) {
      for (boolean deals : new boolean[] {false, true}) {
        Buckets buckets = Buckets.divide(limit, count, deals);
        int[] owners = new int[blocks];
        int listed = 0;
        for (int bucket = 0; bucket < count; bucket++) {
          for (int stretch = 0; stretch < buckets.stretches(); stretch++) {
            int from = buckets.stretchStart(bucket, stretch);
            for (int at = from; at < Math.min(blocks, from + buckets.stretchLength()); at++) {
              owners[at] = bucket;
              listed++;
            }
          }
        }
        assertThat(listed).isEqualTo(blocks);
        for (int offset : new int[] {0, BLOCK - 1}) {
          assertThat(
                  IntStream.range(0, blocks).map(at -> of(buckets, at * BLOCK + offset)).toArray())
              .isEqualTo(owners);
        }
        assertThat(buckets.rangeStart(count)).isGreaterThanOrEqualTo(blocks);
      }
    }
  }

  @Test
  void aDealSharesOutACrowdedRangeAndBlocksThatLieAPowerOfTwoApart() {
    Buckets buckets = Buckets.divide(1 << 26, 128, true);
    assertThat(IntStream.range(0, 128).map(block -> of(buckets, block * BLOCK)))
        .doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 128).map(turn -> of(buckets, turn * 128 * BLOCK)))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 100000000, 64",
    "17, 100000000, 128",
    "64, 100000000, 256",
    "1024, 100000000, 1024",
    "64, 9000, 64"
  })
  void thereAreAFewBucketsForEachWorkerIfThereAreTargetsEnough(int workers, int limit, int count) {
    assertThat(Buckets.countFor(workers, limit)).isEqualTo(count);
  }

  private static int of(Buckets buckets, int target) {
    return Buckets.of(target, buckets.multiplier, buckets.shift);
  }
}
