package dev.flashlang.internal.engine.sort;

import dev.flashlang.internal.engine.column.Values;
import java.util.List;

/**
 * A total order of positions: by each key in turn with {@code null} last, then by position. A
 * primitive first key is packed into a {@code long}, the <i>lead</i>, that is sorted along with the
 * position, so most comparisons need not look a key up.
 */
final class SortKeys {
  private final Values[] keys;
  private final boolean[] descending;
  private final boolean hasLead;

  /** Takes the keys, and for each whether the greatest comes first. */
  SortKeys(List<Values> keys, boolean[] descending) {
    this.keys = keys.toArray(Values[]::new);
    this.descending = descending;
    hasLead = !keys.isEmpty() && keys.get(0).isPrimitive();
  }

  long lead(int position) {
    if (!hasLead) {
      return 0;
    }
    if (keys[0].isNull(position)) {
      return Long.MAX_VALUE;
    }
    return descending[0] ? ~keys[0].rank(position) : keys[0].rank(position);
  }

  boolean isBefore(long leftLead, int left, long rightLead, int right) {
    return leftLead == rightLead ? breaksTie(left, right) : leftLead < rightLead;
  }

  private boolean breaksTie(int left, int right) {
    for (int i = hasLead ? 1 : 0; i < keys.length; i++) {
      boolean leftIsNull = keys[i].isNull(left);
      if (leftIsNull != keys[i].isNull(right)) {
        return !leftIsNull;
      }
      int order = leftIsNull ? 0 : keys[i].compare(left, right);
      if (order != 0) {
        return (order < 0) != descending[i];
      }
    }
    return left < right;
  }
}
