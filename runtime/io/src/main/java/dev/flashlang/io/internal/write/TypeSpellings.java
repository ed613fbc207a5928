package dev.flashlang.io.internal.write;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import java.util.regex.Pattern;

/** How the text formats write each type of column, and which types they cannot tell apart. */
final class TypeSpellings {
  private static final Pattern NOT_TEXT =
      Pattern.compile("(?i)[-+]?(?:[0-9.][0-9.,e+-]*|inf|infinity|nan)|true|false|");

  /** The kinds of value that GML has, and booleans, which it writes as the numbers 0 and 1. */
  enum GmlKind {
    FLAG,
    NUMBER,
    STRING
  }

  private TypeSpellings() {}

  /** Returns the {@code attr.type} of a GraphML key. */
  static String graphMlType(Column.Type type) {
    return switch (type) {
      case BOOLEAN, INT, LONG, FLOAT, DOUBLE, STRING -> type.toString();
    };
  }

  static GmlKind gmlKind(Column.Type type) {
    return switch (type) {
      case BOOLEAN -> GmlKind.FLAG;
      case INT, LONG, FLOAT, DOUBLE -> GmlKind.NUMBER;
      case STRING -> GmlKind.STRING;
    };
  }

  /** Returns whether a reader of CSV would take a column's cells for another kind of value. */
  static boolean needsTypedHeading(Column column) {
    return switch (column.type()) {
      case BOOLEAN, INT, LONG, FLOAT, DOUBLE -> false;
      case STRING -> LossReport.used(column).allMatch(text -> isNotText(text.strip()));
    };
  }

  private static boolean isNotText(String cell) {
    return NumberSyntax.isMissing(cell) || NOT_TEXT.matcher(cell).matches();
  }
}
