package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.io.internal.read.input.TextRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes apart the cells of a header: plain, {@code ~from}, {@code age:int} or {@code :ID(User)}.
 */
final class Headings {
  private static final Set<String> NEO4J_ROLES =
      Set.of("id", "start_id", "end_id", "label", "type", "ignore");

  private Headings() {}

  /**
   * The head of one column.
   *
   * @param text the whole cell
   * @param name the cell without its type
   * @param role Neo4j's or Gremlin's word for a special column, in lower case, or nothing
   * @param space the group within which Neo4j's ids are unique, or nothing
   */
  record Heading(String text, String name, Column.@Nullable Type type, String role, String space) {}

  static List<Heading> of(TextRow row) {
    List<Heading> headings = new ArrayList<>();
    for (String cell : row.cells()) {
      headings.add(parse(TextRow.trim(cell)));
    }
    return headings;
  }

  /** Returns the headings of a table that has none. */
  static List<Heading> numbered(int width) {
    List<Heading> headings = new ArrayList<>();
    for (int column = 1; column <= width; column++) {
      headings.add(parse("column" + column));
    }
    return headings;
  }

  private static Heading parse(String text) {
    if (text.startsWith("~")) {
      String name = text.toLowerCase(Locale.ROOT);
      return new Heading(text, name, null, name.substring(1), "");
    }
    String bare = text.endsWith("}") && text.contains("{") ? before(text, "{") : text;
    int colon = bare.lastIndexOf(':');
    if (colon >= 0) {
      String name = TextRow.trim(bare.substring(0, colon));
      String suffix = bare.substring(colon + 1).strip();
      String word = before(before(suffix, "("), "[").toLowerCase(Locale.ROOT);
      if (NEO4J_ROLES.contains(word)) {
        int open = suffix.indexOf('(');
        String space = open < 0 ? "" : before(suffix.substring(open + 1), ")");
        return new Heading(text, name, null, word, space);
      }
      Column.Type type = Column.Type.named(word);
      if (type != null) {
        return new Heading(text, name, suffix.endsWith("[]") ? Column.Type.STRING : type, "", "");
      }
    }
    return new Heading(text, text, null, "", "");
  }

  private static String before(String text, String mark) {
    int at = text.indexOf(mark);
    return at < 0 ? text : text.substring(0, at);
  }
}
