package dev.flashlang.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 8, 9, 22, 64})
  void everyWorkerOfADeepTreeJoinsEachJobWithItsOwnSlot(int slots) {
    for (int round = 0; round < 20; round++) {
      // This job may be over before its offers have arrived, and they must not hide the next.
      Pool.share(slots, slot -> {});
      Map<Integer, String> joined = new ConcurrentHashMap<>();

      Pool.share(
          slots,
          slot -> {
            joined.put(slot, Thread.currentThread().getName());
            await(() -> slot > 0 || joined.size() == slots);
          });

      for (int slot = 1; slot < slots; slot++) {
        assertThat(joined).containsEntry(slot, "flash-worker-" + slot);
      }
    }
  }

  @Test
  void busyWorkersHoldUpNeitherTheCallerNorTheWorkersBelowThem() {
    int busy = 6;
    int slots = 40;
    var inside = new AtomicInteger();
    var released = new AtomicBoolean();
    Runnable occupy =
        () ->
            Pool.share(
                busy + 1,
                slot -> {
                  inside.incrementAndGet();
                  await(released::get);
                });
    CompletableFuture<Void> other = CompletableFuture.runAsync(occupy);
    Map<Integer, Thread> joined = new ConcurrentHashMap<>();
    try {
      await(() -> inside.get() == busy + 1);
      Pool.share(
          slots,
          slot -> {
            joined.put(slot, Thread.currentThread());
            await(() -> slot > 0 || joined.size() == slots - busy);
          });
    } finally {
      released.set(true);
      other.join();
    }

    assertThat(joined.keySet()).hasSize(slots - busy).allMatch(slot -> slot == 0 || slot > busy);
  }

  @Test
  void overlappingJobsRunEachSlotAtMostOnceAndEndWithTheirWorkers() {
    Pool.forEach(
        4,
        caller -> {
          for (int round = 0; round < 500; round++) {
            int slots = 2 + (7 * round + caller) % 30;
            var starts = new AtomicIntegerArray(slots);
            var ends = new AtomicIntegerArray(slots);

            Pool.share(
                slots,
                slot -> {
                  starts.incrementAndGet(slot);
                  Thread.yield();
                  ends.incrementAndGet(slot);
                });

            for (int slot = 0; slot < slots; slot++) {
              assertThat(ends.get(slot))
                  .isEqualTo(starts.get(slot))
                  .isBetween(slot == 0 ? 1 : 0, 1);
            }
          }
        });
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

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new AssertionError("interrupted while waiting for the workers");
      }
      Thread.yield();
    }
  }
}
