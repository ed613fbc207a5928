package dev.flashlang.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.kernel.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegreesTest {
  @ParameterizedTest
  @ValueSource(ints = {100, 8192, 30_000})
  void itFindsTheGreatestDegreeAndTheHubsInSegmentsOfAnyLength(int segmentLength) {
    int[] degrees = new Random(1).ints(30_000, 0, 9).toArray();
    int[] hubs = {0, 4095, 4096, 8191, 8192, 17_001, 29_999};
    for (int hub : hubs) {
      degrees[hub] = Degrees.HUB + 1 + hub % 1000;
    }
    degrees[5] = Degrees.HUB;

    WithThreads.each(
        () -> {
          Degrees found = Degrees.of(segments(degrees, segmentLength));
          assertThat(found.greatest()).isEqualTo(IntStream.of(degrees).max().orElseThrow());
          assertThat(found.hubs()).isEqualTo(hubs);
        });
  }

  @Test
  void aGraphWithoutLongRowsHasNoHubs() {
    Degrees some = Degrees.of(segments(new int[] {0, Degrees.HUB, 3}, 2));
    assertThat(some.greatest()).isEqualTo(Degrees.HUB);
    assertThat(some.hubs()).isEmpty();

    Degrees none = Degrees.of(List.of(segment(0, new int[1])));
    assertThat(none.greatest()).isZero();
    assertThat(none.hubs()).isEmpty();
  }

  private static List<Segment> segments(int[] degrees, int length) {
    List<Segment> segments = new ArrayList<>();
    for (int first = 0; first < degrees.length; first += length) {
      int[] offsets = new int[Math.min(length, degrees.length - first) + 1];
      for (int row = 1; row < offsets.length; row++) {
        offsets[row] = offsets[row - 1] + degrees[first + row - 1];
      }
      segments.add(segment(first, offsets));
    }
    return segments;
  }

  private static Segment segment(int first, int[] offsets) {
    return new Segment(
        first, offsets, new int[offsets[offsets.length - 1]], null, null, null, null);
  }
}
