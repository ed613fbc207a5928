package dev.flashlang.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.flashlang.internal.parallel.WithThreads;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CounterTest {
  /** With 64 workers a tally of 61,680 vertices is dense, and one of more begins as a table. */
  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "2, 5000",
    "7, 500000",
    "7, 600000",
    "64, 61680",
    "64, 61681",
    "2, 2000000000"
  })
  void everyFormAnswersAsAMapDoes(int threads, int vertices) {
    WithThreads.exactly(
        threads,
        () -> {
          var random = new Random(vertices);
          var frame = new BareFrame(vertices);
          Counter counter = null;
          for (int adds : new int[] {0, 5, 32, 33, 3000, 7, 30_000, 40, 100_000, 9}) {
            for (int unweighted : new int[] {adds / 3, adds, 0}) {
              counter = frame.workspace().tally(counter);
              check(counter, random, frame.vertices, adds, unweighted);
            }
            // As a group does.
            frame.vertices += adds == 40 ? 50_000 : 0;
          }
        });
  }

  /** Adds random vertices, of which the first {@code unweighted} have no amount. */
  private static void check(Counter counter, Random random, int limit, int adds, int unweighted) {
    Map<Integer, Integer> counts = new HashMap<>();
    Map<Integer, Double> totals = new HashMap<>();
    for (int i = 0; i < adds; i++) {
      int vertex = random.nextInt(i % 4 == 0 ? Math.min(limit, 20) : limit);
      double amount = 1;
      if (i < unweighted || i % 5 == 4) {
        assertEquals(counts.getOrDefault(vertex, 0), counter.add(vertex));
      } else {
        amount = random.nextGaussian();
        assertEquals(totals.getOrDefault(vertex, 0.0), counter.add(vertex, amount));
      }
      counts.merge(vertex, 1, Integer::sum);
      totals.merge(vertex, amount, Double::sum);
    }
    int[] added = counts.keySet().stream().mapToInt(v -> v).sorted().toArray();
    assertArrayEquals(added, counter.vertices());
    for (int i = 0; i < added.length + 100; i++) {
      int vertex = i < added.length ? added[i] : random.nextInt(limit);
      assertEquals(counts.getOrDefault(vertex, 0), counter.count(vertex));
      assertEquals(totals.getOrDefault(vertex, 0.0), counter.total(vertex));
    }
  }
}
