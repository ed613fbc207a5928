package dev.flashlang.benchmarks.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaSearchTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 128, 1 << 17, 1 << 20})
  void bestDeltaIsFoundWhicheverTrialIsDisturbed(int best) throws IOException {
    for (double factor : new double[] {10, 0.6}) {
      for (int disturbed = 0; disturbed < 45; disturbed++) {
        var trialsLeft = new AtomicInteger(disturbed);
        int found =
            DeltaSearch.search(
                (delta, round) ->
                    seconds(delta, best) * (trialsLeft.getAndDecrement() == 0 ? factor : 1));
        assertThat(found).as("with trial %d times %s", disturbed, factor).isEqualTo(best);
      }
    }
  }

  /** Grows by a third with each power of two away from the best. */
  private static double seconds(int delta, int best) {
    int steps = Integer.numberOfTrailingZeros(delta) - Integer.numberOfTrailingZeros(best);
    return Math.pow(4.0 / 3, Math.abs(steps));
  }
}
