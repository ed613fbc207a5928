package dev.flashlang.spark.internal.replica;

import dev.flashlang.internal.engine.column.ArrayOps;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * New values for some entries of a replica.
 *
 * @param vertices the entries, or {@code null} for those from {@code first} on
 */
public record Patch(int first, int @Nullable [] vertices, Object values) implements Serializable {
  /** Returns what turns {@code before}, if there is one, into {@code after}. */
  public static Patch between(@Nullable Object before, Object after, int first) {
    int length = Array.getLength(after);
    if (before == null) {
      return new Patch(first, null, after);
    }
    int[] rows =
        ArrayOps.rowsWhere(before == after ? 0 : length, ArrayOps.differences(before, after));
    if (rows.length > length / 2) {
      return new Patch(first, null, after);
    }
    Object values = ArrayOps.gather(after, rows, 0);
    Arrays.setAll(rows, i -> first + rows[i]);
    return new Patch(first, rows, values);
  }

  public int size() {
    return Array.getLength(values);
  }

  void applyTo(Object array) {
    if (vertices == null) {
      System.arraycopy(values, 0, array, first, size());
    } else {
      ArrayOps.scatter(values, array, vertices, 0);
    }
  }
}
