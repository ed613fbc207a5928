package dev.flashlang.cli.result;

import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * How to sort the rows of a result, and how many to keep.
 *
 * @param column the column to sort by, or else the first result column
 */
public record SortOptions(Optional<Long> count, Optional<String> column, boolean isAscending) {
  /**
   * Returns the position of the column to sort by.
   *
   * @param keyColumns how many columns come before the first result
   */
  public int position(List<String> names, int keyColumns) {
    if (column.isEmpty()) {
      return names.isEmpty() ? keyColumns : Math.min(keyColumns, names.size() - 1);
    }
    String name = column.get();
    if (!names.contains(name)) {
      throw CommandFailure.usage(
          "--by: the result has no column " + Text.quote(name) + "." + Spelling.hint(name, names),
          names.isEmpty()
              ? "Its columns have no names."
              : "Its columns: " + String.join(", ", names));
    }
    return names.indexOf(name);
  }
}
