package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import dev.flashlang.io.internal.read.table.HeaderDetector.Verdict;
import dev.flashlang.io.internal.read.table.Headings.Heading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each column of a table of edges means. A column that is not there is -1. */
final class EdgeTableLayout {
  private static final Set<String> WEIGHT_LIKE =
      Set.of("cost", "dist", "distance", "length", "value", "weights", "w");

  final Verdict verdict;
  final @Nullable TextRow header;
  final List<Heading> headings;
  final char delimiter;
  int source;
  int target;
  int weight = -1;
  int label = -1;

  /** Gephi's column that says Directed or Undirected. */
  int direction = -1;

  private final InputFile file;
  private final ReadOptions options;
  private final long line;

  /** Judges the first rows, and takes the title and the header. */
  EdgeTableLayout(RowReader rows) throws IOException {
    file = rows.file();
    options = file.context().options();
    delimiter = rows.delimiter();
    verdict =
        HeaderDetector.find(rows, options.header, h -> isKnown(h, options), OptionHint.HEADER);
    line = rows.sample().get(0).line();
    boolean headed = verdict == Verdict.NAMED || verdict == Verdict.UNLIKE;
    header = headed ? Objects.requireNonNull(rows.next()) : null;
    headings = header != null ? Headings.of(header) : withoutHeader(rows);
    findEnds();
    findOthers(rows.sample());
    if (verdict == Verdict.UNLIKE && options.sourceColumn == null) {
      file.notice(
          line,
          "took this line for a header, with edges from "
              + Text.quote(headings.get(source).name())
              + " to "
              + Text.quote(headings.get(target).name())
              + "; if it is an edge, use "
              + OptionHint.option("no-header"));
    }
  }

  /** Returns whether headings name the ends in the usual way, or as the options do. */
  static boolean isKnown(List<Heading> headings, ReadOptions options) {
    for (String choice : new String[] {options.sourceColumn, options.targetColumn}) {
      if (choice != null && NumberSyntax.integer(choice) == NumberSyntax.NONE) {
        if (Names.named(headings, choice) >= 0) {
          return true;
        }
      }
    }
    return Names.namesEnds(headings);
  }

  private List<Heading> withoutHeader(RowReader rows) throws GraphFormatException {
    List<TextRow> sample = rows.sample();
    int first = NetworkXAttributes.startAt(sample.get(0), 2) ? 2 : sample.get(0).width();
    int width = Math.max(first, 3);
    if (delimiter != DelimiterDetector.BLANKS) {
      width = Math.max(width, sample.get(0).size());
    }
    List<Heading> names = new ArrayList<>(Headings.numbered(width));
    if (rows.comments().isKonect()) {
      return Headings.of(TextRow.of(List.of("source", "target", "weight", "timestamp"), line));
    }
    String comment = rows.comments().last();
    for (TextRow row : List.of(rows.plain(comment), TextRow.words(comment, line))) {
      List<Heading> commented = Headings.of(row);
      if (commented.size() == first && Names.namesEnds(commented)) {
        for (int column = 0; column < first; column++) {
          names.set(column, commented.get(column));
        }
      }
    }
    if (first > 3
        && !Names.namesEnds(names)
        && options.sourceColumn == null
        && options.weightColumn == null) {
      file.notice(
          line,
          "took the first of "
              + first
              + " columns for source, target and weight; for others use "
              + OptionHint.option("source-column")
              + " and its like");
    }
    return names;
  }

  private void findEnds() throws GraphFormatException {
    int[] ends = Names.ends(headings);
    source = choose(options.sourceColumn, "source-column", ends[0]);
    target = choose(options.targetColumn, "target-column", ends[1]);
    if (source < 0 || target < 0) {
      String first = headings.get(0).name();
      boolean keyFirst = first.isEmpty() || first.equalsIgnoreCase("id");
      if (headings.size() < 2 || (header != null && (headings.size() > 3 || keyFirst))) {
        throw file.error(
            line,
            "cannot tell the ends of an edge among the columns "
                + Names.list(headings)
                + "; name them with "
                + OptionHint.option("source-column")
                + " and "
                + OptionHint.option("target-column"));
      }
      source = source >= 0 ? source : target == 0 ? 1 : 0;
      target = target >= 0 ? target : source == 1 ? 0 : 1;
    }
    if (source == target) {
      throw file.error(line, "source and target are the same column");
    }
  }

  private void findOthers(List<TextRow> sample) throws GraphFormatException {
    int usualLabel = Names.role(headings, "label", "type");
    label = usualLabel >= 0 ? usualLabel : free(Names.named(headings, "label"));
    label = choose(options.labelColumn, "label-column", label);
    weight = free(Names.named(headings, "weight"));
    if (weight < 0 && header == null && !headings.get(2).name().matches("(?i).*(time|date).*")) {
      weight = free(2);
    }
    weight = choose(options.weightColumn, "weight-column", weight);
    int type = free(Names.named(headings, "type"));
    if (type >= 0 && sample.stream().anyMatch(row -> isDirection(row.get(type)))) {
      direction = type;
    }
    for (int column = 0; weight < 0 && !sample.isEmpty() && column < headings.size(); column++) {
      String name = headings.get(column).name();
      boolean likely = headings.size() == 3 || WEIGHT_LIKE.contains(name.toLowerCase(Locale.ROOT));
      if (likely && free(column) >= 0 && NumberSyntax.isNumber(sample.get(0).get(column))) {
        String option = OptionHint.option("weight-column " + Text.quote(name));
        file.notice(line, "every edge weighs 1 unless you give " + option);
      }
    }
  }

  static boolean isDirection(String cell) {
    return cell.equalsIgnoreCase("directed") || cell.equalsIgnoreCase("undirected");
  }

  private int free(int column) {
    return column == source || column == target || column == label ? -1 : column;
  }

  private int choose(@Nullable String choice, String flag, int otherwise)
      throws GraphFormatException {
    return choice == null ? otherwise : Names.chosen(headings, choice, flag, file, line);
  }

  /** Returns the columns that are no property. A weight of another name is one as well. */
  List<Integer> taken() {
    List<Integer> taken = new ArrayList<>(List.of(source, target, direction));
    if (weight >= 0 && (header == null || headings.get(weight).name().equalsIgnoreCase("weight"))) {
      taken.add(weight);
    }
    return taken;
  }

  /** Returns whether the rows are source, target and perhaps weight, in this order. */
  boolean isPlain(int width) {
    boolean fits = header == null || headings.size() == width;
    boolean third = width == 2 || (width == 3 && weight == 2 && taken().contains(2));
    return source == 0 && target == 1 && label < 0 && fits && third;
  }
}
