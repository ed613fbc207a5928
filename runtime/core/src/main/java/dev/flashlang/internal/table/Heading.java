package dev.flashlang.internal.table;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The head of one column: plain, {@code ~from}, {@code age:int} or {@code :ID(User)}.
 *
 * @param text the whole cell
 * @param name the cell without its type
 * @param marker Neo4j's or Gremlin's word for a special column, in lower case, or nothing
 * @param space the group within which Neo4j's ids are unique, or nothing
 */
public record Heading(
    String text, String name, Column.@Nullable Type type, String marker, String space) {
  private static final Set<String> NEO4J_MARKERS =
      Set.of("id", "start_id", "end_id", "label", "type", "ignore");

  /** Returns the headings of a table that has none. */
  public static List<Heading> numbered(int width) {
    return IntStream.rangeClosed(1, width).mapToObj(column -> parse("column" + column)).toList();
  }

  /** Takes a cell of a header apart. */
  public static Heading parse(String text) {
    if (text.startsWith("~")) {
      String name = text.toLowerCase(Locale.ROOT);
      return new Heading(text, name, null, name.substring(1), "");
    }
    String bare = text.endsWith("}") && text.contains("{") ? before(text, "{") : text;
    int colon = bare.lastIndexOf(':');
    if (colon >= 0) {
      String name = Text.trim(bare.substring(0, colon));
      String suffix = bare.substring(colon + 1).strip();
      String word = before(before(suffix, "("), "[").toLowerCase(Locale.ROOT);
      if (NEO4J_MARKERS.contains(word)) {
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
