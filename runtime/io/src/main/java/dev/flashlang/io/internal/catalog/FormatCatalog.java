package dev.flashlang.io.internal.catalog;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.Format;
import dev.flashlang.io.internal.binary.DamagedFileException;
import dev.flashlang.io.internal.binary.FlashFile;
import dev.flashlang.io.internal.catalog.FormatDescription.Signature;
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
import java.nio.channels.FileChannel;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Describes every {@link Format}, and finds one by the ending of a file's name. */
public final class FormatCatalog {
  private static final Map<Format, FormatDescription> BY_FORMAT = new EnumMap<>(Format.class);

  static {
    for (Format format : Format.values()) {
      BY_FORMAT.put(format, describe(format));
    }
  }

  private FormatCatalog() {}

  private static FormatDescription describe(Format format) {
    return switch (format) {
      case EDGE_LIST -> edgeList();
      case ADJACENCY_LIST -> adjacencyList();
      case CSV -> csv();
      case TSV -> tsv();
      case MATRIX_MARKET -> matrixMarket();
      case METIS -> metis();
      case DIMACS -> dimacs();
      case GRAPHML -> graphMl();
      case GML -> gml();
      case PAJEK -> pajek();
      case FLASH -> flash();
    };
  }

  private static FormatDescription edgeList() {
    return new FormatDescription(
        Format.EDGE_LIST,
        List.of("txt", "edges", "edgelist", "e", "el", "wel"),
        List.of(),
        Signature.NONE,
        Group.values()) {
      @Override
      public GraphData read(GraphInput input) throws IOException {
        return readTable(format(), input);
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return EdgeListWriter.forEnding(ending, withVertexFile);
      }

      @Override
      FormatWriter vertexWriter() {
        return new VertexListWriter();
      }
    };
  }

  private static FormatDescription adjacencyList() {
    return new FormatDescription(
        Format.ADJACENCY_LIST,
        List.of("adjlist"),
        List.of("adj"),
        Signature.NONE,
        Group.SPLITTING) {
      @Override
      public GraphData read(GraphInput input) throws IOException {
        return AdjacencyListReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return new AdjacencyListWriter();
      }
    };
  }

  private static FormatDescription csv() {
    return new FormatDescription(
        Format.CSV, List.of("csv"), List.of(), Signature.NONE, Group.values()) {
      @Override
      public GraphData read(GraphInput input) throws IOException {
        return readTable(format(), input);
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return DelimitedTableWriter.ofEdges(',', withVertexFile);
      }

      @Override
      FormatWriter vertexWriter() {
        return DelimitedTableWriter.ofVertices(',');
      }
    };
  }

  private static FormatDescription tsv() {
    return new FormatDescription(
        Format.TSV, List.of("tsv"), List.of("tab"), Signature.NONE, Group.values()) {
      @Override
      public GraphData read(GraphInput input) throws IOException {
        return readTable(format(), input);
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return DelimitedTableWriter.ofEdges('\t', withVertexFile);
      }

      @Override
      FormatWriter vertexWriter() {
        return DelimitedTableWriter.ofVertices('\t');
      }
    };
  }

  private static FormatDescription matrixMarket() {
    return new FormatDescription(
        Format.MATRIX_MARKET, List.of("mtx"), List.of("mm"), Signature.LINES) {
      @Override
      public boolean recognises(GraphInput input) throws IOException {
        return MatrixMarketReader.recognises(input.lines().sample());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return MatrixMarketReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return NumberedFormatWriter.MATRIX_MARKET;
      }
    };
  }

  private static FormatDescription metis() {
    return new FormatDescription(
        Format.METIS, List.of("graph", "metis"), List.of("mgraph"), Signature.NONE) {
      @Override
      public GraphData read(GraphInput input) throws IOException {
        return MetisReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return NumberedFormatWriter.METIS;
      }
    };
  }

  private static FormatDescription dimacs() {
    return new FormatDescription(
        Format.DIMACS, List.of("gr", "col", "dimacs"), List.of("clq", "max"), Signature.LINES) {
      @Override
      public boolean recognises(GraphInput input) throws IOException {
        return DimacsReader.recognises(input.lines().sample());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return DimacsReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return NumberedFormatWriter.DIMACS;
      }
    };
  }

  private static FormatDescription graphMl() {
    return new FormatDescription(
        Format.GRAPHML,
        List.of("graphml"),
        List.of("graphmlz", "xml"),
        Signature.CHARACTERS,
        Group.ATTRIBUTES) {
      @Override
      public boolean recognises(GraphInput input) {
        return GraphMlReader.recognises(input.file().opening());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return GraphMlReader.read(input.file());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return new GraphMlWriter();
      }
    };
  }

  private static FormatDescription gml() {
    return new FormatDescription(
        Format.GML, List.of("gml"), List.of(), Signature.LINES, Group.ATTRIBUTES) {
      @Override
      public boolean recognises(GraphInput input) throws IOException {
        return GmlReader.recognises(input.lines().sample());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return GmlReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return new GmlWriter();
      }
    };
  }

  private static FormatDescription pajek() {
    return new FormatDescription(
        Format.PAJEK, List.of("net"), List.of("paj", "pajek"), Signature.LINES) {
      @Override
      public boolean recognises(GraphInput input) throws IOException {
        return PajekReader.recognises(input.lines().sample());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return PajekReader.read(input.lines());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return NumberedFormatWriter.PAJEK;
      }
    };
  }

  private static FormatDescription flash() {
    return new FormatDescription(Format.FLASH, List.of("flash"), List.of(), Signature.BYTES) {
      @Override
      public boolean recognises(GraphInput input) {
        return FlashFile.hasMagic(input.file().head());
      }

      @Override
      public GraphData read(GraphInput input) throws IOException {
        return readFlash(input.file());
      }

      @Override
      public FormatWriter writer(String ending, boolean withVertexFile) {
        return new FlashFileWriter();
      }
    };
  }

  /** Returns the descriptions, in the order of the constants. */
  public static List<FormatDescription> all() {
    return List.copyOf(BY_FORMAT.values());
  }

  public static FormatDescription of(Format format) {
    return BY_FORMAT.get(format);
  }

  /** Returns the format that an ending suggests to a reader. An unknown one means an edge list. */
  public static FormatDescription readAs(String ending) {
    for (FormatDescription described : all()) {
      if (described.endings().contains(ending) || described.readOnlyEndings().contains(ending)) {
        return described;
      }
    }
    return of(Format.EDGE_LIST);
  }

  /** Returns the format that an ending asks a writer for. */
  public static Optional<FormatDescription> writtenAs(String ending) {
    return all().stream().filter(described -> described.endings().contains(ending)).findFirst();
  }

  /** Returns the endings that a writer knows, in alphabetical order. */
  public static List<String> writtenEndings() {
    return all().stream().flatMap(described -> described.endings().stream()).sorted().toList();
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
    try (FileChannel channel = file.openChannel()) {
      return channel == null
          ? FlashFile.read(file.bytes(), file.size(), bytes -> {})
          : FlashFile.read(channel, file.context()::advanceTo);
    } catch (DamagedFileException e) {
      throw file.error(0, String.valueOf(e.getMessage()));
    }
  }
}
