package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.table.Headings.Heading;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds columns by the names that people give them. A column that is not there is -1. */
final class Names {
  private static final List<String> SOURCES = List.of("source", "src", "from", "fromnode");
  private static final List<String> TARGETS =
      List.of("target", "dst", "dest", "destination", "tgt", "trg", "to");

  /** These also name dates and places, so they count only in the first two columns. */
  private static final List<String> LEADING_PAIRS =
      List.of("start end", "origin destination", "origin dest", "parent child", "sender receiver");

  private static final List<String> SUFFIXES = List.of("id", "key", "name", "node", "vertex");

  private Names() {}

  static boolean namesEnds(List<Heading> headings) {
    return ends(headings)[0] >= 0;
  }

  /** Returns the columns of source and target, both or neither. */
  static int[] ends(List<Heading> headings) {
    int[] ends = {role(headings, "from", "start_id"), role(headings, "to", "end_id")};
    if (ends[0] < 0 || ends[1] < 0) {
      ends = new int[] {stem(headings, SOURCES), stem(headings, TARGETS)};
    }
    if (ends[0] >= 0 && ends[1] >= 0) {
      return ends;
    }
    boolean leading =
        headings.size() >= 2
            && LEADING_PAIRS.contains(stem(headings.get(0)) + " " + stem(headings.get(1)));
    return leading ? new int[] {0, 1} : new int[] {-1, -1};
  }

  /** Returns the column of a vertex's key. */
  static int key(List<Heading> headings) {
    int column = role(headings, "id");
    if (column < 0) {
      column = named(headings, "id");
    }
    for (int i = 0; column < 0 && i < headings.size(); i++) {
      String name = letters(headings.get(i).name());
      boolean explicit = name.equals("nodeid") || name.equals("vertexid");
      column = explicit || (i == 0 && SUFFIXES.contains(name)) ? i : -1;
    }
    return column;
  }

  static int role(List<Heading> headings, String... roles) {
    for (int i = 0; i < headings.size(); i++) {
      if (List.of(roles).contains(headings.get(i).role())) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the column of a name, in any letter case unless two differ only in that. */
  static int named(List<Heading> headings, String name) {
    int found = -1;
    for (int i = 0; i < headings.size(); i++) {
      Heading heading = headings.get(i);
      if (heading.name().equals(name) || heading.text().equals(name)) {
        return i;
      }
      boolean alike =
          heading.name().equalsIgnoreCase(name) || heading.text().equalsIgnoreCase(name);
      found = found < 0 && alike ? i : found;
    }
    return found;
  }

  /** Returns the column that an option names, by its heading or its position. */
  static int chosen(List<Heading> headings, String choice, String flag, InputFile file, long line)
      throws GraphFormatException {
    int column = named(headings, choice);
    long position = NumberSyntax.integer(choice);
    if (column < 0 && position >= 1 && position <= headings.size()) {
      column = (int) position - 1;
    }
    if (column < 0) {
      List<String> names = headings.stream().map(Heading::name).toList();
      String missing =
          "there is no column " + Text.quote(choice) + " for " + OptionHint.option(flag);
      throw file.error(
          line,
          missing + "; the columns are " + list(headings) + "." + Spelling.hint(choice, names));
    }
    return column;
  }

  static String list(List<Heading> headings) {
    String first =
        headings.stream()
            .limit(20)
            .map(h -> Text.quote(h.name()))
            .collect(Collectors.joining(", "));
    return headings.size() > 20 ? first + " and more" : first;
  }

  /** Prefers the earlier word, and {@code source} to {@code source_id} to {@code source_name}. */
  private static int stem(List<Heading> headings, List<String> words) {
    List<String> names = headings.stream().map(heading -> letters(heading.name())).toList();
    for (String word : words) {
      for (String suffix : List.of("", "id", "nodeid", "vertexid", "node", "vertex", "name")) {
        int column = names.indexOf(word + suffix);
        if (column >= 0) {
          return column;
        }
      }
    }
    return -1;
  }

  private static String stem(Heading heading) {
    String name = letters(heading.name());
    for (String suffix : SUFFIXES) {
      name = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
    }
    return name;
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "").replace("-", "");
  }
}
