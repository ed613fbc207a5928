package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.table.ColumnRoles;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.table.Heading;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.LoadContext;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import dev.flashlang.io.internal.read.table.HeaderDetector.Verdict;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads files of vertices: a key on each row, then a label and properties. */
final class VertexTableReader {
  private static final String HEADER =
      "--vertex-header or --no-vertex-header (GraphReader.vertexHeader)";

  private final LoadContext context;
  private final ReadOptions options;
  private final GraphDraft draft;
  private final char edgeDelimiter;
  private final boolean edgesHaveHeader;
  private final boolean spaces;
  private final Set<String> someEnds = new HashSet<>();
  private final StrayKeyDetector strays = new StrayKeyDetector();
  private @Nullable TextRow header;

  /** Starts the vertices of edges that are laid out as {@code edges} says, if there are any. */
  VertexTableReader(
      LoadContext context,
      GraphDraft draft,
      @Nullable EdgeTableLayout edges,
      List<TextRow> firstEdges,
      boolean spaces) {
    this.context = context;
    this.draft = draft;
    this.spaces = spaces;
    options = context.options();
    edgeDelimiter = edges == null ? DelimiterDetector.BLANKS : edges.delimiter;
    edgesHaveHeader = edges != null && edges.header != null;
    if (edges != null) {
      for (TextRow edge : firstEdges) {
        someEnds.add(edge.get(edges.source));
        someEnds.add(edge.get(edges.target));
      }
    }
  }

  void read(List<InputLocation> parts) throws IOException {
    for (InputLocation part : parts) {
      try (InputFile file = InputFile.open(part, context)) {
        var lines = new LineReader(file);
        var rows = new RowReader(lines, delimiter(lines), edgeDelimiter);
        if (!rows.sample().isEmpty()) {
          findHeader(rows);
          read(rows);
        }
      }
    }
    strays.report();
  }

  /** In a list of names such as New York, a space is not a delimiter unless the edges say so. */
  private @Nullable Character delimiter(LineReader lines) throws IOException {
    if (options.delimiter != null || edgeDelimiter == DelimiterDetector.BLANKS) {
      return options.delimiter;
    }
    List<String> sample = lines.sample();
    sample.removeIf(line -> line.isBlank() || RowReader.isMarked(line));
    boolean names =
        DelimiterDetector.detect(sample, edgeDelimiter) == DelimiterDetector.BLANKS
            && sample.stream()
                .anyMatch(line -> TextRow.words(line, 0).integer(0) == NumberSyntax.NONE);
    return names ? Character.valueOf(edgeDelimiter) : null;
  }

  private void findHeader(RowReader rows) throws IOException {
    Verdict verdict =
        HeaderDetector.find(rows, options.vertexHeader, h -> options.roles(h).namesId(), HEADER);
    boolean guessed = verdict == Verdict.UNSURE || verdict == Verdict.UNLIKE;
    if (guessed && someEnds.contains(rows.sample().get(0).get(0))) {
      return;
    }
    boolean likely = verdict == Verdict.UNSURE && edgesHaveHeader && header == null;
    if (verdict == Verdict.NAMED || verdict == Verdict.UNLIKE || likely) {
      header = rows.sample().get(0);
      rows.next();
    }
    if (header != null && (likely || (verdict == Verdict.UNLIKE && !edgesHaveHeader))) {
      String taken = "took " + header.quoted() + " for a header; if it is a vertex, use ";
      rows.file().notice(header.line(), taken + OptionHint.option("no-vertex-header"));
    } else if (verdict == Verdict.UNSURE && header == null) {
      TextRow first = rows.sample().get(0);
      String taken = "took " + first.quoted() + " for a vertex; if it is a header, use ";
      rows.file().notice(first.line(), taken + OptionHint.option("vertex-header"));
    }
  }

  private void read(RowReader rows) throws IOException {
    InputFile file = rows.file();
    int widest = rows.sample().stream().mapToInt(TextRow::width).max().orElse(1);
    List<Heading> headings = header != null ? header.headings() : Heading.numbered(widest);
    ColumnRoles roles = options.roles(headings);
    try {
      roles.assignVerticesOfText();
    } catch (IllegalArgumentException e) {
      throw file.error(0, e.getMessage());
    }
    int key = roles.column(Role.ID);
    int label = roles.column(Role.VERTEX_LABEL);
    Heading keyHeading = headings.get(key);
    // The key is also a property if its column has a name of its own, such as "city" or
    // Neo4j's "code:ID", since a program may ask for it by that name.
    boolean kept =
        keyHeading.marker().equals("id")
            ? keyHeading.name().matches("[^~].*")
            : header != null && !keyHeading.name().equalsIgnoreCase("id");
    var columns =
        new PropertyColumns(
            rows, headings, label, kept ? List.of() : List.of(key), draft.vertexProperties());
    String prefix = spaces && !keyHeading.space().isEmpty() ? keyHeading.space() + ":" : "";
    TextRow last = null;
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      last = row;
      check(row, key, headings.size(), file);
      String name = prefix + row.get(key);
      if (draft.hasVertex(name)) {
        throw file.error(row.line(), "vertex " + Text.quote(name) + " is listed twice");
      }
      if (row.integer(key) != NumberSyntax.NONE) {
        strays.integer();
      } else {
        strays.text(name, file, row.line());
      }
      columns.copy(row, draft.addVertex(name));
    }
    if (last != null
        && last.get(key).matches("(?i)((grand )?totals?|sum):?")
        && !someEnds.contains(last.get(key))) {
      file.notice(
          last.line(), last.quoted() + " is read as a vertex, but looks like a row of sums");
    }
  }

  private static void check(TextRow row, int key, int width, InputFile file)
      throws GraphFormatException {
    if (row.isBlank(key)) {
      throw file.error(row.line(), "a vertex needs a key, but found " + row.quoted());
    }
    if (row.width() > width) {
      throw file.error(
          row.line(),
          "found "
              + row.width()
              + " columns where the first rows have "
              + width
              + "; put a cell that holds the delimiter in quotes");
    }
  }
}
