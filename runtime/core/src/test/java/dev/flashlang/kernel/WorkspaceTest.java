package dev.flashlang.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.flashlang.internal.parallel.WithThreads;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkspaceTest {
  private static final long MIB = 1 << 20;

  /** With 64 workers the bitmap is folded from 8,388,608 vertices on. */
  @ParameterizedTest
  @CsvSource({"1, 9", "2, 5000", "7, 300000", "64, 8388607", "64, 8388608", "2, 1000000000"})
  void intersectionsAreThoseOfPlainSets(int threads, int vertices) {
    WithThreads.exactly(
        threads,
        () -> {
          var random = new Random(vertices);
          var frame = new BareFrame(vertices);
          int[] lengths = {0, 1, 2, 3, 4, 5, 40, 300, 3000};
          for (int round = 0; round < 90; round++) {
            int[] pool = random.ints(1 + random.nextInt(4000), 0, frame.vertices).toArray();
            int[] kept = padded(random, pool, lengths[round % lengths.length]);
            for (int length : lengths) {
              if (round % 20 == 7 && length == 300) {
                // As a group does, while a slice is marked.
                frame.vertices += 1000;
                pool[0] = frame.vertices - 1;
              }
              int[] other = padded(random, pool, length);
              check(
                  frame.workspace(), round % 2 == 0 ? kept : other, round % 2 == 0 ? other : kept);
            }
          }
        });
  }

  @Test
  void allTinyListsAreCounted() {
    Workspace workspace = new BareFrame(7).workspace();
    var random = new Random(1);
    int[] pool = {0, 1, 2, 3, 4, 5, 6};
    for (int round = 0; round < 5000; round++) {
      check(workspace, padded(random, pool, round % 6), padded(random, pool, round / 6 % 6));
    }
  }

  @Test
  @SuppressWarnings("NullAway") // compiled code passes the null list
  void theNullListIsRefusedEvenBesideAnEmptyOne() {
    Workspace workspace = new BareFrame(7).workspace();

    assertThatNullPointerException()
        .isThrownBy(() -> workspace.intersectionSize(null, 0, 0, new int[0], 0, 0))
        .withMessage(Slices.NULL_LIST);
    assertThatNullPointerException()
        .isThrownBy(() -> workspace.intersectionSize(new int[1], 0, 1, null, 0, 0))
        .withMessage(Slices.NULL_LIST);
  }

  @Test
  void nestedLoansShareNoArrayAndReturnedOnesAreLentAgain() {
    Workspace workspace = new BareFrame(7).workspace();
    int[] first = workspace.borrow(8);
    workspace.collect(first, 0);

    int[] outer = workspace.borrow(8);
    outer[0] = 5;
    int[] inner = workspace.borrow(2);
    inner[0] = 6;

    assertThat(outer).isSameAs(first).isNotSameAs(inner);
    assertThat(workspace.collect(inner, 1)).containsExactly(6);
    assertThat(workspace.borrow(2)).isSameAs(inner);
    assertThat(workspace.collect(inner, 0)).isEmpty();
    assertThat(workspace.collect(outer, 1)).containsExactly(5);
    assertThat(workspace.borrow(8)).isSameAs(outer);
  }

  @ParameterizedTest
  @ValueSource(ints = {60_000, 1 << 18, 1 << 21, 8_000_000, 1 << 25, Integer.MAX_VALUE - 8})
  void moreWorkersNeedLittleMoreMemory(int vertices) {
    assertThat(bytesOfAll(64, vertices))
        .isPositive()
        .isLessThanOrEqualTo(2 * bytesOfAll(2, vertices) + 64 * 2 * MIB);
  }

  @Test
  void aTallyOnALargeGraphCostsWhatItTouches() {
    var frame = new BareFrame(1 << 30);
    Counter counter = frame.workspace().tally(null);
    new Random(1).ints(10_000, 0, frame.vertices).forEach(vertex -> counter.add(vertex, 2));

    assertThat(counter.vertices()).hasSizeGreaterThan(9_900);
    assertThat(arrayBytes(frame)).isBetween(16 * 9_900L, 72 * 10_000L);
  }

  /** Returns what the workers hold after each has used three tallies and intersected lists. */
  private static long bytesOfAll(int workers, int vertices) {
    var bytes = new AtomicLong();
    int[] list = new Random(vertices).ints(1000, 0, vertices).sorted().toArray();
    WithThreads.exactly(
        workers,
        () -> {
          for (int worker = 0; worker < workers; worker++) {
            var frame = new BareFrame(vertices);
            for (int tally = 0; tally < 3; tally++) {
              Counter counter = frame.workspace().tally(null);
              Arrays.stream(list).forEach(vertex -> counter.add(vertex, 2));
              int[] counted = counter.vertices();
              assertArrayEquals(
                  counted, frame.workspace().intersect(list, 0, 1000, counted, 0, counted.length));
            }
            bytes.addAndGet(arrayBytes(frame));
          }
        });
    return bytes.get();
  }

  /** Returns the bytes of all the primitive arrays that a frame keeps alive. */
  private static long arrayBytes(Frame frame) {
    return arrayBytes(frame.workspace(), Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static long arrayBytes(@Nullable Object object, Set<Object> seen) {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    if (object instanceof Object[] entries) {
      return Arrays.stream(entries).mapToLong(entry -> arrayBytes(entry, seen)).sum();
    }
    if (object.getClass().isArray()) {
      return (object instanceof int[] ? 4L : 8L) * Array.getLength(object);
    }
    long bytes = 0;
    for (Field field : object.getClass().getDeclaredFields()) {
      if (!field.getType().isPrimitive() && !Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        try {
          bytes += arrayBytes(field.get(object), seen);
        } catch (IllegalAccessException e) {
          throw new LinkageError(field.toString(), e);
        }
      }
    }
    return bytes;
  }

  /** Compares the intersection of two arrays, without their first and last entries. */
  private static void check(Workspace workspace, int[] a, int[] b) {
    int aTo = a.length - 1;
    int bTo = b.length - 1;
    Set<Integer> inB = Arrays.stream(b, 1, bTo).boxed().collect(Collectors.toSet());
    int[] expected = Arrays.stream(a, 1, aTo).filter(inB::contains).distinct().toArray();
    assertEquals(expected.length, workspace.intersectionSize(a, 1, aTo, b, 1, bTo));
    assertArrayEquals(expected, workspace.intersect(a, 1, aTo, b, 1, bTo));
  }

  /** Returns {@code length} ascending entries of {@code pool}, with a further one at each end. */
  private static int[] padded(Random random, int[] pool, int length) {
    int[] list = random.ints(length + 2, 0, pool.length).map(i -> pool[i]).toArray();
    Arrays.sort(list, 1, length + 1);
    return list;
  }
}
