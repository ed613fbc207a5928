package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.storage.GraphBuilder;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.Format;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.LoadContext;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.PartFiles;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import dev.flashlang.io.internal.read.table.HeaderDetector.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a graph from the parts of a table of edges, and those of a table of vertices. */
public final class TableGraphReader {
  private final Format format;
  private final List<InputLocation> edgeParts;
  private final @Nullable InputLocation vertexInput;
  private final List<InputLocation> vertexParts;
  private final LoadContext context;
  private final ReadOptions options;

  /** Prepares to read an edge list, CSV or TSV. */
  public TableGraphReader(
      Format format,
      List<InputLocation> edgeParts,
      @Nullable InputLocation vertices,
      LoadContext context)
      throws IOException {
    this.format = format;
    this.edgeParts = edgeParts;
    this.context = context;
    options = context.options();
    vertexInput = vertices;
    vertexParts = vertices == null ? List.of() : PartFiles.of(vertices, context);
  }

  /** Reads the graph, given the lines of the first part. */
  public GraphData read(LineReader first) throws IOException {
    InputFile file = first.file();
    RowReader rows = rows(first);
    EdgeTableLayout layout = rows.sample().isEmpty() ? null : new EdgeTableLayout(rows);
    LeadingComments comments = rows.comments();
    if (comments.isDynamic()) {
      file.notice(1, "edges that this network removes are kept, with a weight of -1");
    }
    TextRow top = rows.sample().isEmpty() ? null : rows.sample().get(0);
    GraphData graph = layout != null && isNumeric(rows, layout) ? readFast(rows, layout) : null;
    if (graph == null) {
      graph = readSlowly(rows, layout);
    }
    if (graph.edgeCount() < comments.edges()) {
      String promise = "the comments announce " + comments.edges() + " edges";
      file.notice(0, promise + ", but there are only " + graph.edgeCount());
    } else if (graph.vertexCount() == 0) {
      file.notice(0, "there are no edges");
    } else if (top != null && layout != null && layout.header == null && isCounts(top, graph)) {
      String counts = top.quoted() + " is read as an edge, but matches the size of the graph";
      file.notice(
          top.line(), counts + "; drop it with " + OptionHint.option("skip-lines " + top.line()));
    }
    return graph;
  }

  /** Returns whether the first row is the numbers of vertices and edges, as in many edge lists. */
  private static boolean isCounts(TextRow top, GraphData graph) {
    long edges = graph.edgeCount() - 1;
    return top.width() == 2
        && edges > 3
        && top.integer(1) == edges
        && Math.abs((double) top.integer(0) - graph.vertexCount()) <= 2;
  }

  private RowReader rows(LineReader lines) throws IOException {
    int skipped = 0;
    while (skipped < options.skipLines && lines.next() != null) {
      skipped++;
    }
    char usual =
        format == Format.CSV ? ',' : format == Format.TSV ? '\t' : DelimiterDetector.BLANKS;
    boolean forcedTabs = options.delimiter == null && options.format == Format.TSV;
    return new RowReader(lines, forcedTabs ? Character.valueOf('\t') : options.delimiter, usual);
  }

  /** Returns whether the table is long, can be read again, and starts as plain numbers. */
  private boolean isNumeric(RowReader rows, EdgeTableLayout layout) throws IOException {
    if (rows.isShort() || PartFiles.size(edgeParts) < 0 || PartFiles.size(vertexParts) < 0) {
      return false;
    }
    int width = rows.sample().get(0).size();
    boolean usual = " \t,".indexOf(layout.delimiter) >= 0 && options.decimalMark == null;
    return usual
        && layout.isPlain(width)
        && !rows.comments().isBipartite()
        && !usesSpaces(layout)
        && (options.skipLines == 0 || edgeParts.size() == 1)
        && rows.sample().stream()
            .allMatch(row -> row.size() == width && row.integer(0) != NumberSyntax.NONE);
  }

  private @Nullable GraphData readFast(RowReader rows, EdgeTableLayout layout) throws IOException {
    List<InputLocation> all = new ArrayList<>(edgeParts);
    all.addAll(vertexParts);
    context.startPass(PartFiles.size(all));
    GraphBuilder edges =
        NumericPartStream.read(edgeParts, rows.sample().get(0).line() - 1, context);
    if (edges != null) {
      GraphDraft draft = start(new GraphDraft(edges), rows, layout);
      GraphData graph = draft.finish(rows.file());
      if (vertexInput == null || graph.vertexCount() == draft.vertices().size()) {
        return graph;
      }
    }
    context.startPass(PartFiles.size(all));
    return null;
  }

  private GraphDraft start(GraphDraft draft, RowReader rows, @Nullable EdgeTableLayout layout)
      throws IOException {
    if (rows.comments().isUndirected()) {
      draft.undirected();
    }
    new VertexTableReader(context, draft, layout, rows.sample(), usesSpaces(layout))
        .read(vertexParts);
    return draft;
  }

  /**
   * Returns whether keys get their Neo4j id space as a prefix, which they need only if there may be
   * several spaces.
   */
  private boolean usesSpaces(@Nullable EdgeTableLayout layout) {
    if (layout == null) {
      return false;
    }
    String from = layout.headings.get(layout.source).space();
    String to = layout.headings.get(layout.target).space();
    return !from.equals(to) || (!from.isEmpty() && edgeParts.size() + vertexParts.size() > 2);
  }

  private GraphData readSlowly(RowReader rows, @Nullable EdgeTableLayout first) throws IOException {
    GraphDraft draft = start(new GraphDraft(), rows, first);
    String vertexFile = vertexInput == null ? null : vertexInput.name();
    var ends =
        new EdgeEndResolver(draft, vertexFile, rows.comments().isBipartite(), usesSpaces(first));
    if (first != null) {
      if (first.verdict == Verdict.UNSURE && vertexFile == null) {
        ends.doubt(rows.sample().get(0));
      }
      new EdgeTableReader(rows, first, draft, ends).read();
    }
    EdgeTableLayout layout = first;
    for (InputLocation part : edgeParts.subList(1, edgeParts.size())) {
      try (InputFile file = InputFile.open(part, context)) {
        RowReader more = rows(new LineReader(file));
        if (!more.sample().isEmpty()) {
          layout = layoutOfPart(more, layout);
          new EdgeTableReader(more, layout, draft, ends).read();
        }
      }
    }
    ends.finish();
    settle(ends.doubted(), rows);
    return draft.finish(rows.file());
  }

  /** A later part may repeat the header, go on without one, or have a known header of its own. */
  private EdgeTableLayout layoutOfPart(RowReader rows, @Nullable EdgeTableLayout before)
      throws IOException {
    TextRow top = rows.sample().get(0);
    if (before != null && before.header != null && top.cells().equals(before.header.cells())) {
      rows.next();
      return before;
    }
    Verdict verdict =
        HeaderDetector.find(
            rows, options.header, names -> options.roles(names).namesEnds(), OptionHint.HEADER);
    if (before == null || (verdict == Verdict.NAMED && before.header != null)) {
      return new EdgeTableLayout(rows);
    }
    boolean otherKind =
        options.roles(top.headings()).usualId() >= 0 && !Boolean.FALSE.equals(options.header);
    if (verdict == Verdict.NAMED || verdict == Verdict.UNLIKE || otherKind) {
      throw rows.file()
          .error(
              top.line(),
              "this header differs from the start of the part before; if the file holds vertices,"
                  + " move it out of the folder and name it with "
                  + OptionHint.option("vertices"));
    }
    return before;
  }

  /**
   * Deals with a first row that may be a header. An edge list seldom has one, so the row stays an
   * edge, with a notice. A CSV or TSV file has one as often as not, so it is refused.
   */
  private void settle(@Nullable TextRow doubted, RowReader rows) throws IOException {
    InputFile file = rows.file();
    if (doubted == null) {
      return;
    }
    if (format != Format.EDGE_LIST || rows.delimiter() == ',' || rows.delimiter() == ';') {
      throw file.error(
          doubted.line(),
          "cannot tell whether "
              + doubted.quoted()
              + " is a header or an edge; settle it with "
              + OptionHint.HEADER);
    }
    file.notice(
        doubted.line(),
        "took "
            + doubted.quoted()
            + " for an edge; if it is a header, use "
            + OptionHint.option("header"));
  }
}
