package dev.flashlang.internal.table;

import dev.flashlang.internal.storage.VertexIds;
import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Decides which columns of a table are the ends, weight and label of an edge, or the id and label
 * of a vertex. The user's choice comes first, then the usual names, then position. A column that is
 * not there is -1, and a table that cannot serve is an {@link IllegalArgumentException}.
 *
 * <p>All tables share the names. They differ in how far position is trusted: in <i>text</i> even
 * the header is a guess, so an unclear table is refused. In a <i>schema</i>, position settles it.
 */
public final class ColumnRoles {
  /** What a column can be, other than a property. */
  public enum Role {
    SOURCE,
    TARGET,
    WEIGHT,
    LABEL,
    ID,
    VERTEX_LABEL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final List<String> SOURCES = List.of("source", "src", "from", "fromnode");
  private static final List<String> TARGETS =
      List.of("target", "dst", "dest", "destination", "tgt", "trg", "to");
  private static final List<String> END_SUFFIXES =
      List.of("", "id", "nodeid", "vertexid", "node", "vertex", "name");
  private static final List<String> KEY_WORDS = List.of("id", "key", "name", "node", "vertex");

  /** These also name dates and places, so they count only in the first two columns. */
  private static final List<String> LEADING_PAIRS =
      List.of("start end", "origin destination", "origin dest", "parent child", "sender receiver");

  private static final int MOST_LISTED = 20;

  private final List<Heading> headings;
  private final Map<Role, String> chosen;
  private final Function<Role, String> option;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);

  /**
   * Starts with no role given.
   *
   * @param chosen the columns that the user asked for, by name or by position from 1
   * @param option names, for messages, the option that chooses a role's column
   */
  public ColumnRoles(
      List<Heading> headings, Map<Role, String> chosen, Function<Role, String> option) {
    this.headings = headings;
    this.chosen = chosen;
    this.option = option;
  }

  /** Gives out the roles of an edge. Unnamed ends are the first two columns of a narrow table. */
  public void assignEdgesOfText(boolean hasHeader) {
    int[] ends = endsAnywhere();
    assign(Role.SOURCE, ends[0], startsWithEnds() ? 0 : -1);
    assign(Role.TARGET, ends[1], startsWithEnds() ? 1 : -1);
    if (column(Role.SOURCE) < 0 || column(Role.TARGET) < 0) {
      boolean keyFirst = headings.get(0).name().matches("(?i)(id)?");
      if (headings.size() < 2 || (hasHeader && (headings.size() > 3 || keyFirst))) {
        throw new IllegalArgumentException(
            "cannot tell the ends of an edge among the columns %s; name them with %s and %s"
                .formatted(listing(), option.apply(Role.SOURCE), option.apply(Role.TARGET)));
      }
      assignFree(Role.SOURCE, 0, 1);
      assignFree(Role.TARGET, 1, 0);
    }
    requireTwoEnds();
    assign(Role.LABEL, marked("label", "type"));
    assignFree(Role.LABEL, named("label"));
    boolean thirdWeighs = !hasHeader && !headings.get(2).name().matches("(?i).*(time|date).*");
    assignFree(Role.WEIGHT, named("weight"), thirdWeighs ? 2 : -1);
  }

  /** Gives out the roles of an edge. Unnamed ends are the first columns that have no role. */
  public void assignEdgesOfSchema() {
    // These names count even if the other end has no usual name.
    assignFree(Role.SOURCE, named("source"), named("src"), named("from"));
    assignFree(Role.TARGET, named("target"), named("dst"), named("to"));
    assignFree(Role.WEIGHT, named("weight"));
    assignFree(Role.LABEL, named("label"), marked("label", "type"));
    int[] ends = endsAnywhere();
    assignFree(Role.SOURCE, ends[0]);
    assignFree(Role.TARGET, ends[1]);
    assignFirstFree(Role.SOURCE);
    assignFirstFree(Role.TARGET);
    requireTwoEnds();
  }

  /** Gives out the roles of a vertex. One column may be both its id and its label. */
  public void assignVerticesOfText() {
    assign(Role.ID, usualId(), 0);
    assign(Role.VERTEX_LABEL, marked("label"), named("label"));
  }

  /** Gives out the roles of a vertex. An unnamed id is the first column that is not the label. */
  public void assignVerticesOfSchema() {
    assignFree(Role.ID, named("id"), named("key"), usualId());
    assignFree(Role.VERTEX_LABEL, named("label"), marked("label"));
    assignFirstFree(Role.ID);
  }

  /** Returns the column that was given a role. */
  public int column(Role role) {
    return columns.getOrDefault(role, -1);
  }

  /** Returns whether a column exists and has no role. */
  public boolean isFree(int column) {
    return column >= 0 && !columns.containsValue(column);
  }

  /** Returns whether the headings name the ends of an edge, as usual or as the user does. */
  public boolean namesEnds() {
    return hasUsualEnds() || hasChosenName(Role.SOURCE) || hasChosenName(Role.TARGET);
  }

  /** Returns whether the headings name both ends in a usual way, whatever the user chose. */
  public boolean hasUsualEnds() {
    return endsAnywhere()[0] >= 0 || startsWithEnds();
  }

  /** Returns whether the headings name the id of a vertex, as the user does or else as usual. */
  public boolean namesId() {
    return isChosenByName(Role.ID) ? hasChosenName(Role.ID) : usualId() >= 0;
  }

  /** Returns the column of a name, in any letter case unless two differ only in that. */
  public int named(String name) {
    int exact = find(h -> h.name().equals(name) || h.text().equals(name));
    return exact >= 0
        ? exact
        : find(h -> h.name().equalsIgnoreCase(name) || h.text().equalsIgnoreCase(name));
  }

  /** Gives a role, unless it is given, to the chosen column or the first candidate that exists. */
  private void assign(Role role, int... candidates) {
    for (int column : chosen.containsKey(role) ? new int[] {chosenColumn(role)} : candidates) {
      if (column >= 0) {
        columns.putIfAbsent(role, column);
      }
    }
  }

  private void assignFree(Role role, int... candidates) {
    assign(role, IntStream.of(candidates).filter(this::isFree).toArray());
  }

  private void assignFirstFree(Role role) {
    assignFree(role, IntStream.range(0, headings.size()).toArray());
    if (column(role) < 0) {
      throw missing("for the " + role, "");
    }
  }

  private void requireTwoEnds() {
    if (column(Role.SOURCE) == column(Role.TARGET)) {
      throw new IllegalArgumentException("source and target are the same column");
    }
  }

  private boolean isChosenByName(Role role) {
    return chosen.containsKey(role) && VertexIds.parse(chosen.get(role)).isEmpty();
  }

  private boolean hasChosenName(Role role) {
    return isChosenByName(role) && named(chosen.get(role)) >= 0;
  }

  private int chosenColumn(Role role) {
    String choice = chosen.get(role);
    int column = named(choice);
    long position = VertexIds.parse(choice).orElse(0);
    if (column < 0 && (position < 1 || position > headings.size())) {
      String hint = Spelling.hint(choice, headings.stream().map(Heading::name).toList());
      throw missing(Text.quote(choice) + " for " + option.apply(role), hint);
    }
    return column >= 0 ? column : (int) position - 1;
  }

  private boolean startsWithEnds() {
    return headings.size() >= 2 && LEADING_PAIRS.contains(stem(0) + " " + stem(1));
  }

  /** Returns the columns of source and target, both or neither. */
  private int[] endsAnywhere() {
    int[] ends = {marked("from", "start_id"), marked("to", "end_id")};
    if (ends[0] < 0 || ends[1] < 0) {
      ends = new int[] {end(SOURCES), end(TARGETS)};
    }
    return ends[0] >= 0 && ends[1] >= 0 ? ends : new int[] {-1, -1};
  }

  /** Prefers the earlier word, and {@code source} to {@code source_id} to {@code source_name}. */
  private int end(List<String> words) {
    List<String> names = headings.stream().map(ColumnRoles::letters).toList();
    for (String word : words) {
      for (String suffix : END_SUFFIXES) {
        if (names.contains(word + suffix)) {
          return names.indexOf(word + suffix);
        }
      }
    }
    return -1;
  }

  /** Returns the column with a usual name for the id of a vertex, whatever the user chose. */
  public int usualId() {
    int column = marked("id") >= 0 ? marked("id") : named("id");
    if (column < 0 && !headings.isEmpty() && KEY_WORDS.contains(letters(headings.get(0)))) {
      return 0;
    }
    return column >= 0 ? column : find(h -> List.of("nodeid", "vertexid").contains(letters(h)));
  }

  private int marked(String... markers) {
    return find(heading -> List.of(markers).contains(heading.marker()));
  }

  private int find(Predicate<Heading> test) {
    for (int column = 0; column < headings.size(); column++) {
      if (test.test(headings.get(column))) {
        return column;
      }
    }
    return -1;
  }

  /** Returns a column's name without an ending such as {@code _id}. */
  private String stem(int column) {
    String name = letters(headings.get(column));
    for (String word : KEY_WORDS) {
      name = name.endsWith(word) ? name.substring(0, name.length() - word.length()) : name;
    }
    return name;
  }

  private static String letters(Heading heading) {
    String name = heading.name().toLowerCase(Locale.ROOT);
    return name.replace("_", "").replace(" ", "").replace("-", "");
  }

  private IllegalArgumentException missing(String which, String hint) {
    return new IllegalArgumentException(
        "there is no column " + which + "; the columns are " + listing() + "." + hint);
  }

  private String listing() {
    List<String> names =
        headings.stream().limit(MOST_LISTED).map(h -> Text.quote(h.name())).toList();
    return String.join(", ", names) + (headings.size() > MOST_LISTED ? " and more" : "");
  }
}
