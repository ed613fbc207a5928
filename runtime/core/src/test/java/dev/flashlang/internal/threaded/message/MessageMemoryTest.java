package dev.flashlang.internal.threaded.message;

import static dev.flashlang.kernel.Descriptions.kernel;
import static dev.flashlang.kernel.Descriptions.message;
import static dev.flashlang.kernel.Descriptions.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flashlang.internal.parallel.WithThreads;
import dev.flashlang.kernel.Aggregate;
import dev.flashlang.kernel.ColumnFrame;
import dev.flashlang.kernel.Message;
import dev.flashlang.kernel.Purity;
import dev.flashlang.kernel.ValueType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts the bytes of the arrays that the logs of a run hold, when every worker takes part. */
class MessageMemoryTest {
  private static final long MIB = 1 << 20;
  private static final int MESSAGES = 3;
  private static final int SENDS = 6 << 20;

  private long peak;
  private long kept;

  @ParameterizedTest
  @CsvSource({"100000, 65536", "2000000, 256"})
  void sixtyFourWorkersTakeAtMostTwiceWhatTwoDoPlusTwoMebibytesEach(int limit, int chunkLength) {
    WithThreads.exactly(2, () -> measure(2, limit, chunkLength));
    long peakOfTwo = peak;
    long keptByTwo = kept;
    WithThreads.exactly(64, () -> measure(64, limit, chunkLength));

    assertThat(peakOfTwo).isGreaterThan(16 * MIB);
    assertThat(peak).isLessThanOrEqualTo(2 * peakOfTwo + 64 * 2 * MIB);
    assertThat(kept).isLessThanOrEqualTo(2 * keptByTwo + 64 * 2 * MIB);
  }

  /** Runs a pass for each of a kernel's messages, which are reals, so wide and kept in order. */
  private void measure(int count, int limit, int chunkLength) {
    var workers = new SimulatedWorkers(count, MESSAGES, new ColumnFrame(new double[limit]));
    Message sum = message(0, Aggregate.SUM, ValueType.DOUBLE);
    var messages =
        new KernelMessages(
            kernel(Purity.TOTAL, sum, sum, sum),
            KernelMessages.Reach.VERTICES,
            0,
            program(ValueType.DOUBLE),
            workers.buffers);
    var random = new SplittableRandom(1);
    peak = 0;
    for (int pass = 0; pass < MESSAGES; pass++) {
      int position = pass;
      messages.begin(limit, 0, KernelMessages.waveSize(limit, count), SENDS);
      boolean isFull = false;
      for (int chunk = 0; chunk < SENDS / chunkLength; chunk++) {
        isFull |=
            workers.run(
                messages,
                chunk % count,
                chunk,
                logs -> {
                  for (int i = 0; i < chunkLength; i++) {
                    logs[position].send(random.nextInt(limit), 1L);
                  }
                });
        // Each worker ends the chunk that it has begun.
        if (isFull && chunk % count == count - 1) {
          peak = Math.max(peak, bytesOf(workers.buffers));
          workers.wave(messages);
          isFull = false;
        }
      }
      peak = Math.max(peak, bytesOf(workers.buffers));
      workers.deliver(messages);
    }
    kept = bytesOf(workers.buffers);
  }

  private static long bytesOf(MessageBuffers buffers) {
    return bytesOf(buffers, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  /** Follows arrays, and the fields of this package's objects. */
  private static long bytesOf(@Nullable Object object, Set<Object> seen) {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    long bytes = 16;
    if (object instanceof Object[] elements) {
      for (Object element : elements) {
        bytes += 4 + bytesOf(element, seen);
      }
    } else if (object.getClass().isArray()) {
      bytes += Array.getLength(object) * (object instanceof long[] ? 8L : 4L);
    } else if (object.getClass().getPackage().equals(MessageBuffers.class.getPackage())) {
      for (Field field : object.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          bytes += bytesOf(valueOf(field, object), seen);
        }
      }
    }
    return bytes;
  }

  private static @Nullable Object valueOf(Field field, Object object) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
