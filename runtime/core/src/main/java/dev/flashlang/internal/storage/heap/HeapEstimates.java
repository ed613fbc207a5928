package dev.flashlang.internal.storage.heap;

import dev.flashlang.kernel.Segment;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Estimates of the heap that data holds, on a JVM with compressed references. */
public final class HeapEstimates {
  /** A string's object, the header of its bytes, padding and a reference to it. */
  private static final int STRING_OVERHEAD = 48;

  private HeapEstimates() {}

  public static long ofArray(@Nullable Object array) {
    if (array == null) {
      return 0;
    }
    long length = Array.getLength(array);
    if (array instanceof boolean[]) {
      return length;
    }
    return length * (array instanceof long[] || array instanceof double[] ? 8 : 4);
  }

  public static long ofStrings(List<String> strings) {
    return strings.stream().mapToLong(text -> STRING_OVERHEAD + (long) text.length()).sum();
  }

  public static List<Object> arraysOf(Segment segment) {
    return Stream.<@Nullable Object>of(
            segment.offsets(),
            segment.targets(),
            segment.narrowWeights(),
            segment.wideWeights(),
            segment.edgeIds(),
            segment.incoming())
        .filter(Objects::nonNull)
        .toList();
  }
}
