package dev.flashlang.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PoolTest {
  private final int threads = Pool.threads();

  @BeforeEach
  void useFourThreads() {
    Pool.setThreads(4);
  }

  @AfterEach
  void restoreThreads() {
    Pool.setThreads(threads);
  }

  @Test
  void aBadPropertyIsNamedAndCanBeOverridden() throws Exception {
    URL[] classes = {Pool.class.getProtectionDomain().getCodeSource().getLocation()};
    System.setProperty("flash.threads", "0");
    try (var loader = new URLClassLoader(classes, null)) {
      Class<?> fresh = loader.loadClass(Pool.class.getName());
      assertThatThrownBy(() -> fresh.getMethod("threads").invoke(null))
          .hasRootCauseMessage("flash.threads must be from 1 to 1024, not 0");

      fresh.getMethod("setThreads", int.class).invoke(null, 3);

      assertThat(fresh.getMethod("threads").invoke(null)).isEqualTo(3);
    } finally {
      System.clearProperty("flash.threads");
    }
  }

  @Test
  void nestedLoopsRunEachTaskOnce() {
    var runs = new AtomicIntegerArray(40 * 50);

    Pool.forEach(40, outer -> Pool.forEach(50, inner -> runs.incrementAndGet(outer * 50 + inner)));

    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
  }

  @Test
  void idleWorkersJoinAsDaemonsWithSlotsOfTheirOwn() {
    Map<Integer, Thread> joined = new ConcurrentHashMap<>();

    Pool.share(
        4,
        slot -> {
          joined.put(slot, Thread.currentThread());
          while (joined.size() < 4) {
            Thread.yield();
          }
        });

    assertThat(joined.remove(0)).isSameAs(Thread.currentThread());
    assertThat(joined.values()).hasSize(3).doesNotHaveDuplicates().allMatch(Thread::isDaemon);
  }

  @Test
  void aFailureReachesTheCaller() {
    var failure = new IllegalStateException();

    assertThatThrownBy(
            () ->
                Pool.forEach(
                    1000,
                    task -> {
                      if (task == 500) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
  }

  @Test
  void anInterruptCancelsTheLoopAndStaysSet() {
    Thread caller = Thread.currentThread();

    assertThatThrownBy(() -> Pool.forEach(1000, task -> caller.interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void theNumberOfThreadsMustBePositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> Pool.setThreads(0));
  }
}
