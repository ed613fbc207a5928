package dev.flashlang.internal.threaded.message;

import static dev.flashlang.kernel.Descriptions.kernel;
import static dev.flashlang.kernel.Descriptions.message;
import static dev.flashlang.kernel.Descriptions.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.internal.threaded.message.KernelMessages.Reach;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.ColumnFrame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelMessagesTest {
  /** It has more blocks than 64 workers have buckets. */
  private static final int LIMIT = 1_300_000;

  private static final long LARGE = Long.MAX_VALUE;
  private static final long NO_WAVES = 1L << 40;
  private static final int CHUNKS = 300;
  private static final int SENDS = 200;

  private final double[] sums = new double[LIMIT];
  private final int[] lowest = new int[LIMIT];
  private final int[] modes = new int[LIMIT];
  private final ColumnFrame frame = new ColumnFrame(sums, lowest, modes);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20, 64})
  void passesOfAllSizesGiveWhatOneLoopDoes(int count) {
    var workers = new SimulatedWorkers(count, 3, frame);
    KernelMessages messages =
        messages(
            workers,
            Reach.VERTICES,
            0,
            message(0, Aggregate.SUM, ValueType.DOUBLE),
            message(1, Aggregate.LOWER, ValueType.INT),
            message(2, Aggregate.MODE, ValueType.INT));
    var random = new Random(count);
    WithThreads.exactly(
        count,
        () -> {
          // Each pass finds the logs as one with other buckets has left them.
          for (long work : new long[] {0, LARGE, 0, LARGE}) {
            for (long wave : new long[] {NO_WAVES, 1000}) {
              messages.begin(LIMIT, 0, wave, work);
              assertThat(messages.isDealt()).isEqualTo(count > 2 && work == LARGE);
              checkPass(workers, count, messages, random, wave != NO_WAVES);
            }
          }
        });
  }

  @ParameterizedTest
  @ValueSource(longs = {0, LARGE})
  void aSpreadReachesTheTargetsThatAnyMessageChanges(long work) {
    var workers = new SimulatedWorkers(1, 2, new ColumnFrame(lowest, modes));
    KernelMessages messages =
        messages(
            workers,
            Reach.CHANGES,
            -1,
            message(0, Aggregate.LOWER, ValueType.INT),
            message(1, Aggregate.RAISE, ValueType.INT));
    WithThreads.exactly(3, () -> messages.begin(LIMIT, 0, NO_WAVES, work));
    workers.run(
        messages,
        0,
        0,
        logs -> {
          for (int v = 0; v < LIMIT; v += 7) {
            logs[0].send(v, v % 3 == 0 ? -1 : 0);
            logs[1].send(v, v % 5 == 0 ? 1 : -1);
          }
        });

    assertThat(joined(workers.deliver(messages)))
        .isEqualTo(IntStream.range(0, LIMIT).filter(v -> v % 21 == 0 || v % 35 == 0).toArray());
  }

  @Test
  void aLargePassOfManyWorkersHasMoreTasksAndSharesOutACrowdedRange() {
    int[] counts = new int[1 << 23];
    var workers = new SimulatedWorkers(1, 1, frame);
    KernelMessages messages =
        messages(workers, Reach.VERTICES, 0, message(0, Aggregate.SUM, ValueType.INT));
    WithThreads.exactly(64, () -> messages.begin(counts.length, 0, NO_WAVES, LARGE));
    int crowded = counts.length / 64;
    workers.run(
        messages, 0, 0, logs -> IntStream.range(0, crowded).forEach(v -> logs[0].send(v, 1)));

    int tasks = messages.seal(true);
    assertThat(tasks).isEqualTo(256);
    int delivered = 0;
    for (int rank = 0; rank < tasks; rank++) {
      messages.deliver(rank, new ColumnFrame(counts));
      int now = Arrays.stream(counts, 0, crowded).sum();
      assertThat(now - delivered).isLessThanOrEqualTo(4096);
      delivered = now;
    }
    assertThat(delivered).isEqualTo(crowded);
  }

  @Test
  void messagesWhoseAggregationCanThrowKeepTheirRangesOnAnyNumberOfWorkers() {
    var workers = new SimulatedWorkers(1, 1, frame);
    for (Aggregate aggregate : List.of(Aggregate.REDUCE, Aggregate.MIN, Aggregate.ADD)) {
      KernelMessages messages =
          messages(workers, Reach.VERTICES, 0, message(0, aggregate, ValueType.OBJECT));
      WithThreads.exactly(64, () -> messages.begin(LIMIT, 0, NO_WAVES, LARGE));
      assertThat(messages.isDealt()).as("%s", aggregate).isFalse();
    }
  }

  private void checkPass(
      SimulatedWorkers workers, int count, KernelMessages messages, Random random, boolean waves) {
    // Most targets are low, and many of those get several messages.
    int[] targets =
        random.doubles(CHUNKS * SENDS).mapToInt(x -> (int) (Math.pow(x, 6) * LIMIT)).toArray();
    double[] reals = random.doubles(targets.length).map(x -> Math.pow(10, 20 * x)).toArray();
    int[] wholes = random.ints(targets.length).toArray();
    int mode = random.nextInt();
    double[] expectedSums = sums.clone();
    int[] expectedLowest = lowest.clone();
    int[] expectedModes = modes.clone();
    var expectedReached = new BitSet();
    IntStream.of(targets).forEach(target -> expectedSums[target] = 0);
    for (int i = 0; i < targets.length; i++) {
      expectedSums[targets[i]] += reals[i];
      expectedLowest[targets[i]] = Math.min(expectedLowest[targets[i]], wholes[i]);
      expectedModes[targets[i]] = mode;
      expectedReached.set(targets[i]);
      expectedReached.set(LIMIT - 1 - targets[i]);
    }

    // Workers take a few consecutive chunks at a time: in any order, unless there are waves.
    List<Integer> starts = new ArrayList<>(IntStream.range(0, CHUNKS / 3).boxed().toList());
    if (!waves) {
      Collections.shuffle(starts, random);
    }
    for (int start : starts) {
      int slot = random.nextInt(count);
      boolean isFull = false;
      for (int chunk = 3 * start; chunk < 3 * start + 3; chunk++) {
        int first = chunk * SENDS;
        isFull |=
            workers.run(
                messages,
                slot,
                chunk,
                logs -> {
                  for (int i = first; i < first + SENDS; i++) {
                    logs[0].send(targets[i], Double.doubleToRawLongBits(reals[i]));
                    logs[1].send(targets[i], wholes[i]);
                    logs[2].send(targets[i], mode);
                    logs[3].send(LIMIT - 1 - targets[i], 0);
                  }
                });
      }
      assertThat(isFull).isEqualTo(waves);
      if (isFull) {
        workers.wave(messages);
      }
    }
    List<int[]> batches = workers.deliver(messages);

    assertThat(Arrays.mismatch(sums, expectedSums)).isEqualTo(-1);
    assertThat(Arrays.mismatch(lowest, expectedLowest)).isEqualTo(-1);
    assertThat(Arrays.mismatch(modes, expectedModes)).isEqualTo(-1);
    assertThat(joined(batches)).isEqualTo(expectedReached.stream().toArray());
    for (int i = 1; i < batches.size(); i++) {
      int[] before = batches.get(i - 1);
      assertThat(batches.get(i)[0] / 64).isGreaterThan(before[before.length - 1] / 64);
    }
  }

  private static KernelMessages messages(
      SimulatedWorkers workers, Reach reach, int reachedBy, Message... sent) {
    ValueType[] types = Arrays.stream(sent).map(Message::sent).toArray(ValueType[]::new);
    return new KernelMessages(
        kernel(Purity.TOTAL, sent), reach, reachedBy, program(types), workers.buffers);
  }

  private static int[] joined(List<int[]> batches) {
    return batches.stream().flatMapToInt(IntStream::of).toArray();
  }
}
