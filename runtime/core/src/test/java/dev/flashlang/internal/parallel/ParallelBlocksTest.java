package dev.flashlang.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelBlocksTest {
  @Test
  void aQuickLoopIgnoresAnInterruptAndLeavesItSet() {
    WithThreads.each(
        () -> {
          var visits = new AtomicIntegerArray(1003);
          Thread.currentThread().interrupt();

          ParallelBlocks.forEachUninterruptibly(
              visits.length(),
              10,
              (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));

          assertThat(Thread.interrupted()).isTrue();
          assertThat(IntStream.range(0, visits.length()).map(visits::get)).containsOnly(1);
        });
  }
}
