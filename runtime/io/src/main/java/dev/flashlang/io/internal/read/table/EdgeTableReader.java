package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.ColumnDraft;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.DecimalParser;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file of edges. */
final class EdgeTableReader {
  private static final String OTHER_FORMATS =
      "; for lists of neighbours use " + OptionHint.option("format adjacency-list or metis");

  private final RowReader rows;
  private final InputFile file;
  private final EdgeTableLayout layout;
  private final GraphDraft draft;
  private final EdgeEndResolver ends;
  private final DecimalParser weights;
  private final boolean konect;
  private @Nullable PropertyColumns columns;
  private int firstWidth;
  private int boundWidth;
  private long unweightedLine;
  private boolean someWeighted;

  EdgeTableReader(RowReader rows, EdgeTableLayout layout, GraphDraft draft, EdgeEndResolver ends) {
    this.rows = rows;
    this.layout = layout;
    this.draft = draft;
    this.ends = ends;
    file = rows.file();
    konect = rows.comments().isKonect();
    weights = PropertyColumns.decimals(rows, Math.max(layout.weight, 0));
  }

  void read() throws IOException {
    int width = layout.headings.size();
    if (layout.header != null) {
      columns = bind(width);
      if (layout.weight >= 0) {
        draft.weighted();
      }
    }
    for (TextRow row = rows.next(); row != null; row = rows.next()) {
      if (isRepeatedHeader(row)) {
        file.notice(row.line(), "skipped a repeat of the header");
      } else if (row.size() > 2 && layout.header == null && isAttributed(row)) {
        addAttributed(row);
      } else {
        checkWidth(row);
        add(row);
      }
    }
    if (weights.doubt() != null) {
      file.notice(0, "the weight " + weights.doubt());
    }
    boolean defaulted = file.context().options().defaultWeight != null;
    if (someWeighted && unweightedLine > 0 && layout.header == null && !defaulted) {
      file.notice(
          unweightedLine,
          "this edge has no weight while others do; give one with "
              + OptionHint.option("default-weight"));
    }
  }

  private PropertyColumns bind(int width) throws GraphFormatException {
    return new PropertyColumns(
        rows,
        layout.headings.subList(0, width),
        layout.label,
        layout.taken(),
        draft.edgeProperties());
  }

  private boolean isAttributed(TextRow row) {
    return layout.delimiter == DelimiterDetector.BLANKS
        && row.integer(2) == NumberSyntax.NONE
        && NetworkXAttributes.startAt(row, 2);
  }

  private boolean isRepeatedHeader(TextRow row) {
    TextRow header = layout.header;
    return header != null
        && row.integer(layout.source) == NumberSyntax.NONE
        && row.get(layout.source).equals(header.get(layout.source))
        && row.cells().equals(header.cells());
  }

  private void checkWidth(TextRow row) throws GraphFormatException {
    int width = row.width();
    firstWidth = firstWidth == 0 ? width : firstWidth;
    boolean bare = layout.header == null && layout.delimiter == DelimiterDetector.BLANKS;
    int most = layout.headings.size();
    if (row.isBlank(layout.source) || row.isBlank(layout.target)) {
      String hint = bare ? OTHER_FORMATS : "";
      if (draft.edgeCount() == 0 && layout.header == null) {
        hint = "; drop a title with " + OptionHint.option("skip-lines") + hint;
      }
      throw file.error(
          row.line(), "an edge needs a source and a target, but found " + row.quoted() + hint);
    }
    // When blanks are the delimiter, an empty cell leaves no trace and the later ones shift left.
    // So a short row is accepted only if the missing cell must be the last one.
    boolean shifted =
        layout.delimiter == DelimiterDetector.BLANKS && most > 3 && width < most && !konect;
    if (width > most || shifted) {
      throw file.error(
          row.line(),
          "found "
              + width
              + " columns where "
              + (layout.header == null
                  ? "the first row has " + firstWidth
                  : "the header has " + most)
              + (bare ? OTHER_FORMATS : "; put a cell that holds the delimiter in quotes"));
    }
  }

  private void add(TextRow row) throws GraphFormatException {
    int edge = ends.addEdge(row, layout, weight(row), file);
    // Without a header, a column that no row reaches is no property.
    if (layout.header == null && row.width() > boundWidth) {
      boundWidth = row.width();
      columns = bind(boundWidth);
    }
    Objects.requireNonNull(columns).copy(row, edge);
    if (layout.direction >= 0 && !row.isBlank(layout.direction)) {
      String type = row.get(layout.direction);
      if (!EdgeTableLayout.isDirection(type)) {
        throw file.error(row.line(), Text.quote(type) + " is neither Directed nor Undirected");
      }
      if (type.equalsIgnoreCase("undirected")) {
        draft.undirected(edge);
      }
    }
  }

  private double weight(TextRow row) throws GraphFormatException {
    if (layout.weight < 0) {
      return Double.NaN;
    }
    long whole = row.integer(layout.weight);
    if (whole != NumberSyntax.NONE) {
      someWeighted = true;
      return (double) whole;
    }
    return weight(row.isBlank(layout.weight) ? "" : Text.trim(row.get(layout.weight)), row);
  }

  private double weight(String text, TextRow row) throws GraphFormatException {
    if (NumberSyntax.isMissing(text)) {
      unweightedLine = unweightedLine == 0 ? row.line() : unweightedLine;
      if (!text.isEmpty()) {
        draft.weighted();
      }
      return Double.NaN;
    }
    double value = weights.parse(text);
    if (Double.isNaN(value)) {
      String hint = "";
      if (!someWeighted && layout.header == null && !NumberSyntax.isNumber(text)) {
        hint =
            "; for labels use "
                + OptionHint.option("label-column " + (layout.weight + 1))
                + ", for a header --header, for a title --skip-lines";
      }
      throw file.error(row.line(), "the weight " + weights.fault(text) + hint);
    }
    someWeighted = true;
    return value;
  }

  private void addAttributed(TextRow row) throws GraphFormatException {
    Map<String, String> values = NetworkXAttributes.parse(row.rest(2));
    if (values == null) {
      throw file.error(row.line(), "only numbers, booleans and plain strings can be attributes");
    }
    String weight = values.remove("weight");
    int edge = ends.addEdge(row, layout, weight(weight == null ? "" : weight, row), file);
    for (Map.Entry<String, String> entry : values.entrySet()) {
      ColumnDraft property = draft.edgeProperties().named(entry.getKey(), null, file, row.line());
      String value = entry.getValue();
      if (value.length() > 1 && (value.startsWith("'") || value.startsWith("\""))) {
        property.setText(edge, value.substring(1, value.length() - 1));
      } else {
        property.set(edge, value);
      }
    }
  }
}
