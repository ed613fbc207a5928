package dev.flashlang.io.internal.write;

import static java.util.Map.entry;

import dev.flashlang.io.Format;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which format the ending of a file's name asks for, and which writer makes it. */
public final class Endings {
  private static final Map<String, Format> FORMATS =
      Map.ofEntries(
          entry("txt", Format.EDGE_LIST),
          entry("edges", Format.EDGE_LIST),
          entry("edgelist", Format.EDGE_LIST),
          entry("e", Format.EDGE_LIST),
          entry("el", Format.EDGE_LIST),
          entry("wel", Format.EDGE_LIST),
          entry("adjlist", Format.ADJACENCY_LIST),
          entry("csv", Format.CSV),
          entry("tsv", Format.TSV),
          entry("mtx", Format.MATRIX_MARKET),
          entry("graph", Format.METIS),
          entry("metis", Format.METIS),
          entry("gr", Format.DIMACS),
          entry("col", Format.DIMACS),
          entry("dimacs", Format.DIMACS),
          entry("graphml", Format.GRAPHML),
          entry("gml", Format.GML),
          entry("net", Format.PAJEK),
          entry("flash", Format.FLASH));

  private Endings() {}

  public static @Nullable Format format(String ending) {
    return FORMATS.get(ending);
  }

  public static SortedSet<String> all() {
    return new TreeSet<>(FORMATS.keySet());
  }

  /** Returns the writer of a text format, or {@code null} for the binary one. */
  public static @Nullable TextFormatWriter writer(
      Format format, String ending, boolean withVertexFile) {
    var rows =
        withVertexFile
            ? DelimitedTableWriter.Content.EDGES_BESIDE_VERTICES
            : DelimitedTableWriter.Content.EDGES_ALONE;
    return switch (format) {
      case EDGE_LIST -> new EdgeListWriter(style(ending), withVertexFile);
      case ADJACENCY_LIST -> new AdjacencyListWriter();
      case CSV -> new DelimitedTableWriter(',', rows);
      case TSV -> new DelimitedTableWriter('\t', rows);
      case MATRIX_MARKET -> NumberedFormatWriter.MATRIX_MARKET;
      case METIS -> NumberedFormatWriter.METIS;
      case DIMACS -> NumberedFormatWriter.DIMACS;
      case GRAPHML -> new GraphMlWriter();
      case GML -> new GmlWriter();
      case PAJEK -> NumberedFormatWriter.PAJEK;
      case FLASH -> null;
    };
  }

  /** Returns the writer of a vertex file, in the format of its ending or else of the edges. */
  public static TextFormatWriter vertexWriter(Format ofEdges, String ending) {
    if (ofEdges != Format.EDGE_LIST && ofEdges != Format.CSV && ofEdges != Format.TSV) {
      throw new IllegalArgumentException("only edge lists, CSV and TSV take a vertex file");
    }
    return switch (ending.equals("v") ? Format.EDGE_LIST : FORMATS.getOrDefault(ending, ofEdges)) {
      case CSV -> new DelimitedTableWriter(',', DelimitedTableWriter.Content.VERTICES);
      case TSV -> new DelimitedTableWriter('\t', DelimitedTableWriter.Content.VERTICES);
      default -> new VertexListWriter();
    };
  }

  private static EdgeListWriter.Style style(String ending) {
    return switch (ending) {
      case "e" -> EdgeListWriter.Style.PLAIN;
      case "el" -> EdgeListWriter.Style.PAIRS;
      case "wel" -> EdgeListWriter.Style.TRIPLES;
      default -> EdgeListWriter.Style.COMMENTED;
    };
  }
}
