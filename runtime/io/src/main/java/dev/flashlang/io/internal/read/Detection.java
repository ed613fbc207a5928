package dev.flashlang.io.internal.read;

import dev.flashlang.io.Format;
import dev.flashlang.io.internal.read.format.DimacsReader;
import dev.flashlang.io.internal.read.format.MatrixMarketReader;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.TextRow;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells formats apart: by content where a format marks itself, and otherwise by name. */
final class Detection {
  private Detection() {}

  static boolean isXml(String opening) {
    String text = opening.stripLeading();
    return text.startsWith("<")
        && text.matches("(?s)<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml[\\s>]).*");
  }

  static @Nullable Format byContent(List<String> lines) {
    String before = "";
    boolean first = true;
    boolean onlyDimacsComments = true;
    boolean onlyGmlKeys = true;
    for (String line : lines) {
      String start = line.stripLeading();
      start = start.substring(0, Math.min(start.length(), 200));
      if (first && MatrixMarketReader.isBanner(start)) {
        return Format.MATRIX_MARKET;
      }
      TextRow words = TextRow.words(start, 0);
      if (words.size() == 0 || words.startsWith("%") || words.startsWith("#")) {
        continue;
      }
      String word = words.get(0).toLowerCase(Locale.ROOT);
      if (first && (word.equals("*vertices") || word.equals("*network"))) {
        return Format.PAJEK;
      }
      if (onlyDimacsComments && DimacsReader.isProblem(words)) {
        return Format.DIMACS;
      }
      if (onlyGmlKeys && (before + start).contains("graph")) {
        if ((before + start).matches("(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+)?graph\\s*\\[.*")) {
          return Format.GML;
        }
      }
      before = start.strip().equals("graph") ? "graph" : "";
      first = false;
      onlyDimacsComments &= words.startsWith("c");
      onlyGmlKeys &= words.integer(0) == NumberSyntax.NONE && Character.isLetter(word.charAt(0));
      if (!onlyDimacsComments && !onlyGmlKeys) {
        break;
      }
    }
    return null;
  }

  static Format byExtension(String extension) {
    return switch (extension) {
      case "csv" -> Format.CSV;
      case "tsv", "tab" -> Format.TSV;
      case "adj", "adjlist" -> Format.ADJACENCY_LIST;
      case "mtx", "mm" -> Format.MATRIX_MARKET;
      case "graph", "metis", "mgraph" -> Format.METIS;
      case "gr", "dimacs", "col", "clq", "max" -> Format.DIMACS;
      case "graphml", "graphmlz", "xml" -> Format.GRAPHML;
      case "gml" -> Format.GML;
      case "net", "paj", "pajek" -> Format.PAJEK;
      case "flash" -> Format.FLASH;
      default -> Format.EDGE_LIST;
    };
  }

  /** Names a format that would otherwise pass for a list of edges, or returns null. */
  static @Nullable String unsupported(String opening, String extension) {
    String text = opening.stripLeading();
    if (extension.startsWith("json") || text.startsWith("{\"") || text.startsWith("[{")) {
      return "JSON";
    }
    if (extension.equals("dot") || extension.equals("gv") || text.startsWith("digraph ")) {
      return "DOT";
    }
    if (text.regionMatches(true, 0, "<html", 0, 5)) {
      return "a web page";
    }
    if (text.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer";
    }
    return extension.equals("nt") || extension.equals("ttl") ? "RDF" : null;
  }
}
