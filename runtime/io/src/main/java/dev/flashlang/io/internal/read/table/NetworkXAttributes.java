package dev.flashlang.io.internal.read.table;

import dev.flashlang.io.internal.read.input.TextRow;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Python dictionary that NetworkX writes after each edge: {@code {'weight': 3}}. */
final class NetworkXAttributes {
  private NetworkXAttributes() {}

  static boolean startAt(TextRow row, int column) {
    String cell = row.get(column);
    return (cell.equals("{}") || cell.startsWith("{'")) && row.rest(column).endsWith("}");
  }

  /** Returns the values, with the quotes of strings, or null if they are not all simple. */
  static @Nullable Map<String, String> parse(String dictionary) {
    Map<String, String> values = new LinkedHashMap<>();
    Matcher entry = Syntax.ENTRY.matcher(dictionary);
    int end = dictionary.length() - 1;
    for (int at = 1; at < end; at = entry.end()) {
      if (!entry.region(at, end).lookingAt()) {
        return null;
      }
      values.put(entry.group(1), entry.group(2) != null ? entry.group(2) : entry.group(3));
    }
    return values;
  }

  private static final class Syntax {
    static final Pattern ENTRY =
        Pattern.compile(
            "'([^']*+)': *+(?:np\\.\\w++\\(([^)]*+)\\)|('[^'\\\\]*+'|\"[^\"\\\\]*+\"|[\\w.+-]++))"
                + " *+(?:, *+|$)");
  }
}
