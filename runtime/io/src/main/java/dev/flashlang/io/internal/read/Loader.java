package dev.flashlang.io.internal.read;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.GraphTooLargeException;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.Format;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.binary.DamagedFileException;
import dev.flashlang.io.internal.binary.FlashFile;
import dev.flashlang.io.internal.read.draft.Draft;
import dev.flashlang.io.internal.read.format.AdjacencyList;
import dev.flashlang.io.internal.read.format.Dimacs;
import dev.flashlang.io.internal.read.format.Gml;
import dev.flashlang.io.internal.read.format.GraphMl;
import dev.flashlang.io.internal.read.format.MatrixMarket;
import dev.flashlang.io.internal.read.format.Metis;
import dev.flashlang.io.internal.read.format.Pajek;
import dev.flashlang.io.internal.read.input.Hint;
import dev.flashlang.io.internal.read.input.Input;
import dev.flashlang.io.internal.read.input.Lines;
import dev.flashlang.io.internal.read.input.Options;
import dev.flashlang.io.internal.read.input.Parts;
import dev.flashlang.io.internal.read.input.Session;
import dev.flashlang.io.internal.read.input.Source;
import dev.flashlang.io.internal.read.table.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens an input, finds its format and hands it to that format's reader. */
public final class Loader {
  private final Options options;
  private final Session session;
  private final List<Input> parts;
  private final Input first;
  private final @Nullable Input vertices;

  private Loader(Input input, Options options) throws IOException {
    this.options = options;
    session = new Session(options, options.undirected || isDeclaredUndirected(input));
    parts = Parts.of(input, session);
    first = parts.get(0);
    Path vertexPath = options.vertices;
    if (vertexPath == null && input.extension().equals("e")) {
      vertexPath = input.sibling("v");
    }
    vertices = vertexPath == null ? null : Input.of(vertexPath);
  }

  /** Reads a graph. */
  public static Graph load(Input input, Options options) throws IOException {
    var loader = new Loader(input, options);
    try {
      return LocalGraph.of(loader.read());
    } catch (OutOfMemoryError e) {
      throw GraphTooLargeException.ranOut(loader.session.shareRead(), e);
    }
  }

  private GraphData read() throws IOException {
    long edgeBytes = Parts.size(parts);
    long vertexBytes = vertices == null ? 0 : Parts.size(Parts.of(vertices, session));
    session.startPass(edgeBytes < 0 || vertexBytes < 0 ? -1 : edgeBytes + vertexBytes);
    GraphData graph;
    try (Source source = Source.open(first, session)) {
      try {
        graph = read(source);
      } catch (Draft.TooManyEdgesException e) {
        throw source.error(0, e.getMessage());
      }
    }
    if (options.defaultWeight != null && graph.hasWeightGaps()) {
      graph = graph.withDefaultWeight(options.defaultWeight);
    }
    return session.wantsUndirected() ? graph.undirected() : graph;
  }

  private GraphData read(Source source) throws IOException {
    Format format = options.format;
    Format named = Detection.byExtension(first.extension());
    boolean stored = named == Format.FLASH || FlashFile.hasMagic(source.head());
    if (source.head().length == 0 && parts.size() == 1 && vertices == null) {
      throw source.error(0, "the file is empty");
    }
    if (format == Format.FLASH || (format == null && stored)) {
      checkOptions(Format.FLASH, source);
      try {
        return FlashFile.read(source.bytes(), source.size(), bytes -> {});
      } catch (DamagedFileException e) {
        throw source.error(0, String.valueOf(e.getMessage()));
      }
    }
    if (format == null && Detection.isXml(source.opening())) {
      format = Format.GRAPHML;
    }
    if (format == Format.GRAPHML) {
      checkOptions(format, source);
      return GraphMl.read(source);
    }
    var lines = new Lines(source);
    if (format == null) {
      format = Detection.byContent(lines.sample());
    }
    if (format == null) {
      checkSupported(source);
      format = named;
    }
    checkOptions(format, source);
    return switch (format) {
      case EDGE_LIST, CSV, TSV -> new Tables(format, parts, vertices, session).read(lines);
      case ADJACENCY_LIST -> AdjacencyList.read(lines);
      case MATRIX_MARKET -> MatrixMarket.read(lines);
      case METIS -> Metis.read(lines);
      case DIMACS -> Dimacs.read(lines);
      case GML -> Gml.read(lines);
      case PAJEK -> Pajek.read(lines);
      case GRAPHML, FLASH ->
          throw source.error(
              0,
              "the content is not " + format + "; name its format with " + Hint.option("format"));
    };
  }

  private void checkSupported(Source source) throws GraphFormatException {
    String other = Detection.unsupported(source.opening(), first.extension());
    if (other != null) {
      throw source.error(
          0, "cannot read " + other + "; if this is something else, use " + Hint.option("format"));
    }
    if (first.extension().equals("v") && first.sibling("e") != null) {
      throw source.error(0, "this is a list of vertices; name the .e file beside it instead");
    }
  }

  /** An option that a format has no use for would otherwise be ignored in silence. */
  private void checkOptions(Format format, Source source) throws GraphFormatException {
    if (format == Format.EDGE_LIST || format == Format.CSV || format == Format.TSV) {
      if (vertices == null) {
        refuse(options.idColumn != null, "id-column", "edges without a vertex file", source);
      }
      return;
    }
    String files = format + " files";
    if (parts.size() > 1) {
      throw source.error(0, "only edge lists, CSV and TSV can be a folder of parts, not " + files);
    }
    refuse(options.vertices != null, "vertices", files, source);
    refuse(options.idColumn != null, "id-column", files, source);
    refuse(options.sourceColumn != null, "source-column", files, source);
    refuse(options.targetColumn != null, "target-column", files, source);
    refuse(options.decimalMark != null, "decimal-mark", files, source);
    refuse(options.header != null, "header", files, source);
    if (format != Format.GRAPHML && format != Format.GML) {
      refuse(options.weightColumn != null, "weight-column", files, source);
      refuse(options.labelColumn != null, "label-column", files, source);
    }
    if (format != Format.ADJACENCY_LIST) {
      refuse(options.delimiter != null, "delimiter", files, source);
      refuse(options.skipLines > 0, "skip-lines", files, source);
    }
  }

  private static void refuse(boolean given, String flag, String what, Source source)
      throws GraphFormatException {
    if (given) {
      throw source.error(0, Hint.option(flag) + " does not apply to " + what);
    }
  }

  /** Graphalytics states the direction in a third file. */
  private static boolean isDeclaredUndirected(Input input) throws IOException {
    Path file = input.extension().equals("e") ? input.sibling("properties") : null;
    if (file == null) {
      return false;
    }
    try (var lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(line -> line.strip().matches("graph\\..*\\.directed\\s*=\\s*false"));
    }
  }
}
