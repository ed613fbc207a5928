package dev.flashlang.io.internal.catalog;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.Format;
import dev.flashlang.io.internal.binary.DamagedFileException;
import dev.flashlang.io.internal.binary.FlashFile;
import dev.flashlang.io.internal.read.format.AdjacencyListReader;
import dev.flashlang.io.internal.read.format.DimacsReader;
import dev.flashlang.io.internal.read.format.GmlReader;
import dev.flashlang.io.internal.read.format.GraphMlReader;
import dev.flashlang.io.internal.read.format.MatrixMarketReader;
import dev.flashlang.io.internal.read.format.MetisReader;
import dev.flashlang.io.internal.read.format.PajekReader;
import dev.flashlang.io.internal.read.input.GraphInput;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.ReadOptions.Group;
import dev.flashlang.io.internal.read.table.TableGraphReader;
import dev.flashlang.io.internal.write.AdjacencyListWriter;
import dev.flashlang.io.internal.write.DelimitedTableWriter;
import dev.flashlang.io.internal.write.EdgeListWriter;
import dev.flashlang.io.internal.write.FlashFileWriter;
import dev.flashlang.io.internal.write.FormatWriter;
import dev.flashlang.io.internal.write.GmlWriter;
import dev.flashlang.io.internal.write.GraphMlWriter;
import dev.flashlang.io.internal.write.NumberedFormatWriter;
import dev.flashlang.io.internal.write.VertexListWriter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Describes every {@link Format}, and finds one by the ending of a file's name. */
public final class FormatCatalog {
  private static final List<FormatDescription> ALL =
      Stream.of(Format.values()).map(FormatCatalog::describe).toList();

  private FormatCatalog() {}

  private static FormatDescription describe(Format format) {
    return switch (format) {
      case EDGE_LIST ->
          new FormatDescription(
              format,
              List.of("txt", "edges", "edgelist", "e", "el", "wel"),
              List.of(),
              FormatSignature.NONE,
              Set.of(Group.values()),
              input -> readTable(format, input),
              EdgeListWriter::forEnding,
              new VertexListWriter());
      case ADJACENCY_LIST ->
          new FormatDescription(
              format,
              List.of("adjlist"),
              List.of("adj"),
              FormatSignature.NONE,
              Set.of(Group.SPLITTING),
              input -> AdjacencyListReader.read(input.lines()),
              (ending, withVertexFile) -> new AdjacencyListWriter(),
              null);
      case CSV ->
          new FormatDescription(
              format,
              List.of("csv"),
              List.of(),
              FormatSignature.NONE,
              Set.of(Group.values()),
              input -> readTable(format, input),
              (ending, withVertexFile) -> DelimitedTableWriter.ofEdges(',', withVertexFile),
              DelimitedTableWriter.ofVertices(','));
      case TSV ->
          new FormatDescription(
              format,
              List.of("tsv"),
              List.of("tab"),
              FormatSignature.NONE,
              Set.of(Group.values()),
              input -> readTable(format, input),
              (ending, withVertexFile) -> DelimitedTableWriter.ofEdges('\t', withVertexFile),
              DelimitedTableWriter.ofVertices('\t'));
      case MATRIX_MARKET ->
          new FormatDescription(
              format,
              List.of("mtx"),
              List.of("mm"),
              FormatSignature.inLines(MatrixMarketReader::recognises),
              Set.of(),
              input -> MatrixMarketReader.read(input.lines()),
              (ending, withVertexFile) -> NumberedFormatWriter.MATRIX_MARKET,
              null);
      case METIS ->
          new FormatDescription(
              format,
              List.of("graph", "metis"),
              List.of("mgraph"),
              FormatSignature.NONE,
              Set.of(),
              input -> MetisReader.read(input.lines()),
              (ending, withVertexFile) -> NumberedFormatWriter.METIS,
              null);
      case DIMACS ->
          new FormatDescription(
              format,
              List.of("gr", "col", "dimacs"),
              List.of("clq", "max"),
              FormatSignature.inLines(DimacsReader::recognises),
              Set.of(),
              input -> DimacsReader.read(input.lines()),
              (ending, withVertexFile) -> NumberedFormatWriter.DIMACS,
              null);
      case GRAPHML ->
          new FormatDescription(
              format,
              List.of("graphml"),
              List.of("graphmlz", "xml"),
              FormatSignature.inCharacters(GraphMlReader::recognises),
              Set.of(Group.ATTRIBUTES),
              input -> GraphMlReader.read(input.file()),
              (ending, withVertexFile) -> new GraphMlWriter(),
              null);
      case GML ->
          new FormatDescription(
              format,
              List.of("gml"),
              List.of(),
              FormatSignature.inLines(GmlReader::recognises),
              Set.of(Group.ATTRIBUTES),
              input -> GmlReader.read(input.lines()),
              (ending, withVertexFile) -> new GmlWriter(),
              null);
      case PAJEK ->
          new FormatDescription(
              format,
              List.of("net"),
              List.of("paj", "pajek"),
              FormatSignature.inLines(PajekReader::recognises),
              Set.of(),
              input -> PajekReader.read(input.lines()),
              (ending, withVertexFile) -> NumberedFormatWriter.PAJEK,
              null);
      case FLASH ->
          new FormatDescription(
              format,
              List.of("flash"),
              List.of(),
              FormatSignature.inBytes(FlashFile::hasMagic),
              Set.of(),
              input -> readFlash(input.file()),
              (ending, withVertexFile) -> new FlashFileWriter(),
              null);
    };
  }

  /** Returns the descriptions, in the order of the constants. */
  public static List<FormatDescription> all() {
    return ALL;
  }

  public static FormatDescription of(Format format) {
    return ALL.stream().filter(described -> described.format() == format).findFirst().orElseThrow();
  }

  /** Returns the format that an ending suggests to a reader. An unknown one means an edge list. */
  public static FormatDescription readAs(String ending) {
    for (FormatDescription described : ALL) {
      if (described.endings().contains(ending) || described.readOnlyEndings().contains(ending)) {
        return described;
      }
    }
    return of(Format.EDGE_LIST);
  }

  /** Returns the format that an ending asks a writer for. */
  public static Optional<FormatDescription> writtenAs(String ending) {
    return ALL.stream().filter(described -> described.endings().contains(ending)).findFirst();
  }

  /** Returns the endings that a writer knows, in alphabetical order. */
  public static List<String> writtenEndings() {
    return ALL.stream().flatMap(described -> described.endings().stream()).sorted().toList();
  }

  /** Returns the writer of a vertex file, in the format of its ending or else of the edges. */
  public static FormatWriter vertexWriter(FormatDescription edges, String ending) {
    if (edges.vertexWriter() == null) {
      throw new IllegalArgumentException("only edge lists, CSV and TSV take a vertex file");
    }
    // Graphalytics keeps a plain list of the vertices in a .v file.
    FormatDescription named =
        ending.equals("v") ? of(Format.EDGE_LIST) : writtenAs(ending).orElse(edges);
    return Objects.requireNonNullElseGet(named.vertexWriter(), VertexListWriter::new);
  }

  private static GraphData readTable(Format format, GraphInput input) throws IOException {
    return new TableGraphReader(format, input.parts(), input.vertices(), input.file().context())
        .read(input.lines());
  }

  private static GraphData readFlash(InputFile file) throws IOException {
    try {
      return FlashFile.read(file.bytes(), file.size(), bytes -> {});
    } catch (DamagedFileException e) {
      throw file.error(0, String.valueOf(e.getMessage()));
    }
  }
}
