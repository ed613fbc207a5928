package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.table.Heading;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import dev.flashlang.io.internal.read.table.HeaderDetector.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each column of a table of edges means. A column that is not there is -1. */
final class EdgeTableLayout {
  private static final Set<String> WEIGHT_LIKE =
      Set.of("cost", "dist", "distance", "length", "value", "weights", "w");

  final Verdict verdict;
  final @Nullable TextRow header;
  final List<Heading> headings;
  final char delimiter;
  final int source;
  final int target;
  final int weight;
  final int label;

  /** Gephi's column that says Directed or Undirected. */
  final int direction;

  private final InputFile file;
  private final ReadOptions options;
  private final long line;

  /** Judges the first rows, and takes the title and the header. */
  EdgeTableLayout(RowReader rows) throws IOException {
    file = rows.file();
    options = file.context().options();
    delimiter = rows.delimiter();
    verdict =
        HeaderDetector.find(
            rows, options.header, h -> options.roles(h).namesEnds(), OptionHint.HEADER);
    line = rows.sample().get(0).line();
    boolean headed = verdict == Verdict.NAMED || verdict == Verdict.UNLIKE;
    header = headed ? Objects.requireNonNull(rows.next()) : null;
    headings = header != null ? header.headings() : withoutHeader(rows);
    ColumnRoles roles = options.roles(headings);
    try {
      roles.assignEdgesOfText(headed);
    } catch (IllegalArgumentException e) {
      throw file.error(line, e.getMessage());
    }
    source = roles.column(Role.SOURCE);
    target = roles.column(Role.TARGET);
    weight = roles.column(Role.WEIGHT);
    label = roles.column(Role.LABEL);
    int type = roles.named("type");
    boolean typed =
        roles.isFree(type) && rows.sample().stream().anyMatch(row -> isDirection(row.get(type)));
    direction = typed ? type : -1;
    if (weight < 0 && !rows.sample().isEmpty()) {
      suggestWeights(roles, rows.sample().get(0));
    }
    if (verdict == Verdict.UNLIKE && !options.columns.containsKey(Role.SOURCE)) {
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

  private List<Heading> withoutHeader(RowReader rows) throws GraphFormatException {
    List<TextRow> sample = rows.sample();
    int first = NetworkXAttributes.startAt(sample.get(0), 2) ? 2 : sample.get(0).width();
    int width = Math.max(first, 3);
    if (delimiter != DelimiterDetector.BLANKS) {
      width = Math.max(width, sample.get(0).size());
    }
    List<Heading> names = new ArrayList<>(Heading.numbered(width));
    if (rows.comments().isKonect()) {
      return Stream.of("source", "target", "weight", "timestamp").map(Heading::parse).toList();
    }
    String comment = rows.comments().last();
    for (TextRow row : List.of(rows.plain(comment), TextRow.words(comment, line))) {
      List<Heading> commented = row.headings();
      if (commented.size() == first && options.roles(commented).hasUsualEnds()) {
        for (int column = 0; column < first; column++) {
          names.set(column, commented.get(column));
        }
      }
    }
    if (first > 3
        && !options.roles(names).hasUsualEnds()
        && !options.columns.containsKey(Role.SOURCE)
        && !options.columns.containsKey(Role.WEIGHT)) {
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

  /** Points out columns of numbers that the user may have meant as the weight. */
  private void suggestWeights(ColumnRoles roles, TextRow first) {
    for (int column = 0; column < headings.size(); column++) {
      String name = headings.get(column).name();
      boolean likely = headings.size() == 3 || WEIGHT_LIKE.contains(name.toLowerCase(Locale.ROOT));
      if (likely && roles.isFree(column) && NumberSyntax.isNumber(first.get(column))) {
        String option = OptionHint.option("weight-column " + Text.quote(name));
        file.notice(line, "every edge weighs 1 unless you give " + option);
      }
    }
  }

  static boolean isDirection(String cell) {
    return cell.equalsIgnoreCase("directed") || cell.equalsIgnoreCase("undirected");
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
