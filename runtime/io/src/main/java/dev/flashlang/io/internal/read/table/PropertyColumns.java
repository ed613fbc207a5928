package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.table.Heading;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.ColumnDraft;
import dev.flashlang.io.internal.read.draft.TableDraft;
import dev.flashlang.io.internal.read.input.DecimalParser;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.TextRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The columns of a table that become its label and its properties. */
final class PropertyColumns {
  private final InputFile file;
  private final TableDraft properties;
  private final int label;
  private final List<Binding> bindings = new ArrayList<>();

  /** Binds every column but {@code label}, those {@code taken} and those marked to be ignored. */
  PropertyColumns(
      RowReader rows, List<Heading> headings, int label, List<Integer> taken, TableDraft properties)
      throws GraphFormatException {
    this.properties = properties;
    this.label = label;
    file = rows.file();
    Set<String> names = new HashSet<>();
    for (int column = 0; column < headings.size(); column++) {
      Heading heading = headings.get(column);
      if (column == label || taken.contains(column) || heading.marker().equals("ignore")) {
        continue;
      }
      String name = heading.name().isEmpty() ? "column" + (column + 1) : heading.name();
      if (!names.add(name)) {
        String repeated = "two columns are named " + Text.quote(name);
        name = "column" + (column + 1);
        file.notice(0, repeated + ", so the second is " + Text.quote(name));
      }
      ColumnDraft property =
          properties.named(name, heading.type(), decimals(rows, column), file, 0);
      bindings.add(new Binding(column, name, property));
    }
  }

  /** Returns the parser for a column's numbers, which has seen the first of them. */
  static DecimalParser decimals(RowReader rows, int column) {
    Character stated = rows.file().context().options().decimalMark;
    var decimals = new DecimalParser(stated, rows.suggestsDecimalCommas());
    for (TextRow row : rows.sample()) {
      decimals.observe(row.get(column));
    }
    return decimals;
  }

  void copy(TextRow row, int element) throws GraphFormatException {
    if (label >= 0) {
      properties.label(element, row.get(label));
    }
    for (Binding binding : bindings) {
      if (!row.isBlank(binding.column)) {
        String fault = binding.values.set(element, row.get(binding.column));
        if (fault != null) {
          throw file.error(row.line(), "column " + Text.quote(binding.name) + ": " + fault);
        }
      }
    }
  }

  private record Binding(int column, String name, ColumnDraft values) {}
}
