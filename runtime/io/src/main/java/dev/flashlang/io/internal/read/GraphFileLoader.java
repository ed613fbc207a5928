package dev.flashlang.io.internal.read;

import dev.flashlang.Graph;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.storage.heap.GraphTooLargeException;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.threaded.LocalGraph;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.catalog.FormatCatalog;
import dev.flashlang.io.internal.catalog.FormatDescription;
import dev.flashlang.io.internal.catalog.FormatDescription.Signature;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.GraphInput;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.InputLocation;
import dev.flashlang.io.internal.read.input.LoadContext;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.PartFiles;
import dev.flashlang.io.internal.read.input.ReadOptions;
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
    if (file.head().length == 0 && parts.size() == 1 && vertices == null) {
      throw file.error(0, "the file is empty");
    }
    var input = new GraphInput(file, parts, vertices);
    FormatDescription named = FormatCatalog.readAs(first.extension());
    FormatDescription known =
        options.format != null
            ? FormatCatalog.of(options.format)
            : FormatDetector.byContent(input, named);
    if (known != null) {
      checkOptions(known, file);
      return known.read(input);
    }
    FormatDetector.checkSupported(file, first);
    checkOptions(named, file);
    // Detection has used up the first bytes, so only a reader of lines can still start.
    if (named.signature() == Signature.BYTES || named.signature() == Signature.CHARACTERS) {
      throw file.error(
          0,
          "the content is not "
              + named.format()
              + "; name its format with "
              + OptionHint.option("format"));
    }
    return named.read(input);
  }

  /**
   * Refuses an option that the format has no use for, which would otherwise be ignored silently.
   */
  private void checkOptions(FormatDescription described, InputFile file)
      throws GraphFormatException {
    String files = described.format() + " files";
    if (parts.size() > 1 && !described.takes(ReadOptions.Group.TABLE)) {
      throw file.error(0, "only edge lists, CSV and TSV can be a folder of parts, not " + files);
    }
    for (ReadOptions.Group group : ReadOptions.Group.values()) {
      List<String> given = options.given(group);
      if (!given.isEmpty() && !described.takes(group)) {
        throw misplaced(given.get(0), files, file);
      }
    }
    if (vertices == null && options.columns.containsKey(Role.ID)) {
      throw misplaced("id-column", "edges without a vertex file", file);
    }
  }

  private static GraphFormatException misplaced(String flag, String what, InputFile file) {
    return file.error(0, OptionHint.option(flag) + " does not apply to " + what);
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
