package dev.flashlang.io.internal.read.table;

import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import dev.flashlang.io.internal.read.input.TextRow;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Turns the source and target cells of rows into vertices, and collects the doubts about them that
 * can only be settled once all parts are read.
 */
final class EdgeEndResolver {
  private final GraphDraft draft;
  private final @Nullable String vertexFile;
  private final boolean bipartite;
  private final boolean spaces;
  private @Nullable TextRow unsure;
  private final StrayKeyDetector strays = new StrayKeyDetector();

  /**
   * Starts the edges of a graph.
   *
   * @param vertexFile the name of the file that holds all vertices, if there is one
   * @param spaces whether Neo4j's id spaces are part of the keys
   */
  EdgeEndResolver(
      GraphDraft draft, @Nullable String vertexFile, boolean bipartite, boolean spaces) {
    this.draft = draft;
    this.vertexFile = vertexFile;
    this.bipartite = bipartite;
    this.spaces = spaces;
  }

  /** Watches for the vertices of a first row that may be a header. */
  void doubt(TextRow first) {
    unsure = first;
  }

  /** Returns the doubted row if none of its vertices came up again. */
  @Nullable TextRow doubted() {
    return unsure;
  }

  int addEdge(TextRow row, EdgeTableLayout layout, double weight, InputFile file)
      throws GraphFormatException {
    long from = row.integer(layout.source);
    long to = row.integer(layout.target);
    if (from != NumberSyntax.NONE && to != NumberSyntax.NONE && !bipartite && !spaces) {
      if (vertexFile == null || (draft.hasVertex(from) && draft.hasVertex(to))) {
        strays.integer();
        return draft.addEdge(from, to, weight);
      }
    }
    String source = key(row, layout.source, layout, "left", file);
    String target = key(row, layout.target, layout, "right", file);
    strays.text(from == NumberSyntax.NONE ? source : target, file, row.line());
    return draft.addEdge(source, target, weight);
  }

  private String key(TextRow row, int column, EdgeTableLayout layout, String side, InputFile file)
      throws GraphFormatException {
    String key = row.get(column);
    if (unsure != null && row.line() != unsure.line()) {
      boolean again = key.equals(unsure.get(layout.source));
      unsure = again || key.equals(unsure.get(layout.target)) ? null : unsure;
    }
    String space = bipartite ? side : spaces ? layout.headings.get(column).space() : "";
    key = space.isEmpty() ? key : space + ":" + key;
    if (vertexFile != null && !draft.hasVertex(key)) {
      throw file.error(
          row.line(),
          "vertex "
              + Text.quote(key)
              + " is not in "
              + Text.printable(vertexFile)
              + "."
              + hint(key)
              + (draft.edgeCount() == 0 && layout.header == null && !NumberSyntax.isNumber(key)
                  ? " If this line is a header, use " + OptionHint.option("header") + "."
                  : ""));
    }
    return key;
  }

  private String hint(String key) {
    for (Normalizer.Form form : Normalizer.Form.values()) {
      if (draft.hasVertex(Normalizer.normalize(key, form))) {
        return " A vertex there looks alike, but differs in Unicode:"
            + " save both files in one normal form, such as NFC.";
      }
    }
    return NumberSyntax.isNumber(key) ? "" : Spelling.hint(key, draft.vertices());
  }

  /** Reports a stray word among numbers, which is more often a slip than a vertex. */
  void finish() {
    if (vertexFile == null) {
      strays.report();
    }
  }
}
