package dev.flashlang.io.internal.read;

import dev.flashlang.Graph;
import dev.flashlang.internal.engine.LocalGraph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.io.Format;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.binary.DamagedFileException;
import dev.flashlang.io.internal.binary.FlashFile;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.format.AdjacencyListReader;
import dev.flashlang.io.internal.read.format.DimacsReader;
import dev.flashlang.io.internal.read.format.GmlReader;
import dev.flashlang.io.internal.read.format.GraphMlReader;
import dev.flashlang.io.internal.read.format.MatrixMarketReader;
import dev.flashlang.io.internal.read.format.MetisReader;
import dev.flashlang.io.internal.read.format.PajekReader;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.LoadContext;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.PartFiles;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.table.TableGraphReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens an input, finds its format and hands it to that format's reader. */
public final class GraphFileLoader {
  private final ReadOptions options;
  private final LoadContext context;
  private final List<InputLocation> parts;
  private final InputLocation first;
  private final @Nullable InputLocation vertices;

  private GraphFileLoader(InputLocation input, ReadOptions options) throws IOException {
    this.options = options;
    context = new LoadContext(options, options.undirected || isDeclaredUndirected(input));
    parts = PartFiles.of(input, context);
    first = parts.get(0);
    Path vertexPath = options.vertices;
    if (vertexPath == null && input.extension().equals("e")) {
      vertexPath = input.sibling("v");
    }
    vertices = vertexPath == null ? null : InputLocation.of(vertexPath);
  }

  /** Reads a graph. */
  public static Graph load(InputLocation input, ReadOptions options) throws IOException {
    var loader = new GraphFileLoader(input, options);
    try {
      return LocalGraph.of(loader.read());
    } catch (OutOfMemoryError e) {
      throw GraphTooLargeException.ranOut(loader.context.shareRead(), e);
    }
  }

  private GraphData read() throws IOException {
    long edgeBytes = PartFiles.size(parts);
    long vertexBytes = vertices == null ? 0 : PartFiles.size(PartFiles.of(vertices, context));
    context.startPass(edgeBytes < 0 || vertexBytes < 0 ? -1 : edgeBytes + vertexBytes);
    GraphData graph;
    try (InputFile file = InputFile.open(first, context)) {
      try {
        graph = read(file);
      } catch (GraphDraft.TooManyEdgesException e) {
        throw file.error(0, e.getMessage());
      }
    }
    if (options.defaultWeight != null && graph.hasWeightGaps()) {
      graph = graph.withDefaultWeight(options.defaultWeight);
    }
    return context.wantsUndirected() ? graph.undirected() : graph;
  }

  private GraphData read(InputFile file) throws IOException {
    Format format = options.format;
    Format named = Detection.byExtension(first.extension());
    boolean stored = named == Format.FLASH || FlashFile.hasMagic(file.head());
    if (file.head().length == 0 && parts.size() == 1 && vertices == null) {
      throw file.error(0, "the file is empty");
    }
    if (format == Format.FLASH || (format == null && stored)) {
      checkOptions(Format.FLASH, file);
      try {
        return FlashFile.read(file.bytes(), file.size(), bytes -> {});
      } catch (DamagedFileException e) {
        throw file.error(0, String.valueOf(e.getMessage()));
      }
    }
    if (format == null && Detection.isXml(file.opening())) {
      format = Format.GRAPHML;
    }
    if (format == Format.GRAPHML) {
      checkOptions(format, file);
      return GraphMlReader.read(file);
    }
    var lines = new LineReader(file);
    if (format == null) {
      format = Detection.byContent(lines.sample());
    }
    if (format == null) {
      checkSupported(file);
      format = named;
    }
    checkOptions(format, file);
    return switch (format) {
      case EDGE_LIST, CSV, TSV ->
          new TableGraphReader(format, parts, vertices, context).read(lines);
      case ADJACENCY_LIST -> AdjacencyListReader.read(lines);
      case MATRIX_MARKET -> MatrixMarketReader.read(lines);
      case METIS -> MetisReader.read(lines);
      case DIMACS -> DimacsReader.read(lines);
      case GML -> GmlReader.read(lines);
      case PAJEK -> PajekReader.read(lines);
      case GRAPHML, FLASH ->
          throw file.error(
              0,
              "the content is not "
                  + format
                  + "; name its format with "
                  + OptionHint.option("format"));
    };
  }

  private void checkSupported(InputFile file) throws GraphFormatException {
    String other = Detection.unsupported(file.opening(), first.extension());
    if (other != null) {
      throw file.error(
          0,
          "cannot read "
              + other
              + "; if this is something else, use "
              + OptionHint.option("format"));
    }
    if (first.extension().equals("v") && first.sibling("e") != null) {
      throw file.error(0, "this is a list of vertices; name the .e file beside it instead");
    }
  }

  /** An option that a format has no use for would otherwise be ignored in silence. */
  private void checkOptions(Format format, InputFile file) throws GraphFormatException {
    if (format == Format.EDGE_LIST || format == Format.CSV || format == Format.TSV) {
      if (vertices == null) {
        refuse(
            options.columns.containsKey(Role.ID), "id-column", "edges without a vertex file", file);
      }
      return;
    }
    String files = format + " files";
    if (parts.size() > 1) {
      throw file.error(0, "only edge lists, CSV and TSV can be a folder of parts, not " + files);
    }
    refuse(options.vertices != null, "vertices", files, file);
    refuse(options.columns.containsKey(Role.ID), "id-column", files, file);
    refuse(options.columns.containsKey(Role.SOURCE), "source-column", files, file);
    refuse(options.columns.containsKey(Role.TARGET), "target-column", files, file);
    refuse(options.decimalMark != null, "decimal-mark", files, file);
    refuse(options.header != null, "header", files, file);
    if (format != Format.GRAPHML && format != Format.GML) {
      refuse(options.columns.containsKey(Role.WEIGHT), "weight-column", files, file);
      refuse(options.columns.containsKey(Role.LABEL), "label-column", files, file);
    }
    if (format != Format.ADJACENCY_LIST) {
      refuse(options.delimiter != null, "delimiter", files, file);
      refuse(options.skipLines > 0, "skip-lines", files, file);
    }
  }

  private static void refuse(boolean given, String flag, String what, InputFile file)
      throws GraphFormatException {
    if (given) {
      throw file.error(0, OptionHint.option(flag) + " does not apply to " + what);
    }
  }

  /** Graphalytics states the direction in a third file. */
  private static boolean isDeclaredUndirected(InputLocation input) throws IOException {
    Path file = input.extension().equals("e") ? input.sibling("properties") : null;
    if (file == null) {
      return false;
    }
    try (var lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> line.strip().matches("graph\\..*\\.directed\\s*=\\s*false"));
    }
  }
}
