package dev.flashlang.processor.random;

import dev.flashlang.Sink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The rows that one sink gets. Like a user's sink it has no lock. Cells are compared with {@code
 * equals}, which tells -0.0 from 0.0 and one NaN from no other.
 */
final class Transcript implements Sink {
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Where each group of rows ends. Within a group, the order may vary. */
  private final List<Integer> ends = new ArrayList<>();

  private final IntConsumer cost;

  /** A sum whose order of addition is unspecified, so that only its rough value is known. */
  record Roughly(double sum, double magnitude) {
    boolean matches(@Nullable Object actual) {
      return actual instanceof Double value
          && (!Double.isFinite(magnitude) || Math.abs(value - sum) <= 1e-11 * magnitude);
    }
  }

  /** Makes a transcript that tells {@code cost} the size of each row and list. */
  Transcript(IntConsumer cost) {
    this.cost = cost;
  }

  @Override
  public void row(@Nullable Object... values) {
    rows.add(cells(Arrays.asList(values)));
  }

  private List<@Nullable Object> cells(Collection<?> values) {
    cost.accept(values.size());
    var cells = new ArrayList<@Nullable Object>(values.size());
    values.forEach(value -> cells.add(cell(value)));
    return cells;
  }

  private @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Node vertex) {
      return vertex.id;
    }
    if (value instanceof long[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
    if (value instanceof Collection<?> elements) {
      return cells(elements);
    }
    return value instanceof Optional<?> ? value.toString() : value;
  }

  /** Notes that the rows so far come before all later ones. */
  void endGroup() {
    if (rows.size() > complete()) {
      ends.add(rows.size());
    }
  }

  private int complete() {
    return ends.isEmpty() ? 0 : ends.get(ends.size() - 1);
  }

  /**
   * Fails unless {@code actual} has the groups of this transcript.
   *
   * @param failed the tag of an operator that threw, whose rows may follow in any number
   */
  void check(Transcript actual, String failed) {
    int start = 0;
    for (int end : ends) {
      if (end > actual.rows.size()) {
        throw new AssertionError(
            "only %d rows came, and next is %s".formatted(actual.rows.size(), rows.get(end - 1)));
      }
      if (end == start + 1) {
        checkRow(start, actual.rows.get(start));
      } else {
        checkGroup(start, actual.rows.subList(start, end));
      }
      start = end;
    }
    for (List<@Nullable Object> row : actual.rows.subList(start, actual.rows.size())) {
      if (row == null || !failed.equals(row.get(0))) {
        throw new AssertionError("after row " + start + " comes one too many: " + row);
      }
    }
  }

  private void checkRow(int position, List<@Nullable Object> found) {
    List<@Nullable Object> wanted = rows.get(position);
    boolean same =
        wanted.get(0) instanceof Roughly roughly
            ? roughly.matches(found.get(0))
            : wanted.equals(found);
    if (!same) {
      throw new AssertionError("row " + position + " should be " + wanted + " but is " + found);
    }
  }

  private void checkGroup(int start, List<List<@Nullable Object>> found) {
    var missing = new HashMap<List<@Nullable Object>, Integer>();
    rows.subList(start, start + found.size()).forEach(row -> missing.merge(row, 1, Integer::sum));
    for (List<@Nullable Object> row : found) {
      if (missing.merge(row, -1, Integer::sum) < 0) {
        throw new AssertionError(
            "rows %d to %d, such as %s, should not include %s"
                .formatted(start, start + found.size(), rows.get(start), row));
      }
    }
  }

  /**
   * Returns the bits of a checked transcript that the language does not specify, but which may not
   * vary: those of {@code sumDouble}, and with {@code payloads} those of each NaN.
   */
  List<Long> unspecifiedBits(Transcript actual, boolean payloads) {
    var bits = new ArrayList<Long>();
    int start = 0;
    for (int end : ends) {
      if (rows.get(start).get(0) instanceof Roughly) {
        bits.add(Double.doubleToLongBits((Double) actual.rows.get(start).get(0)));
      } else if (payloads && end == start + 1) {
        for (Object cell : actual.rows.get(start)) {
          if (cell instanceof Double real && real.isNaN()) {
            bits.add(Double.doubleToRawLongBits(real));
          } else if (cell instanceof Float real && real.isNaN()) {
            bits.add((long) Float.floatToRawIntBits(real));
          }
        }
      }
      start = end;
    }
    return bits;
  }
}
