package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads lines that hold a vertex and then its out-neighbours. Read as undirected, an edge that is
 * listed from both its ends counts once.
 */
public final class AdjacencyListReader {
  private AdjacencyListReader() {}

  /** Reads a graph. */
  public static GraphData read(LineReader lines) throws IOException {
    ReadOptions options = lines.file().context().options();
    var draft = new GraphDraft();
    Map<Arc, Integer> unanswered = new HashMap<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      TextRow row =
          options.delimiter == null || options.delimiter == ' '
              ? TextRow.quotedWords(line, lines.number())
              : TextRow.split(line, options.delimiter, lines.number());
      if (lines.number() <= options.skipLines || row.width() == 0 || isComment(line)) {
        continue;
      }
      String from = row.get(0);
      if (from.isEmpty()) {
        throw lines.error("a list needs a vertex, but found " + row.quoted());
      }
      if (!draft.hasVertex(from)) {
        draft.addVertex(from);
      }
      for (int i = 1; i < row.size(); i++) {
        String to = row.get(i);
        if (!to.isEmpty() && (!options.undirected || isNew(new Arc(from, to), unanswered))) {
          draft.addEdge(from, to, Double.NaN);
        }
      }
    }
    return draft.finish(lines.file());
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.stripLeading().startsWith("%");
  }

  private static boolean isNew(Arc arc, Map<Arc, Integer> unanswered) {
    var opposite = new Arc(arc.to(), arc.from());
    if (!arc.equals(opposite) && unanswered.containsKey(opposite)) {
      unanswered.computeIfPresent(opposite, (key, count) -> count > 1 ? count - 1 : null);
      return false;
    }
    unanswered.merge(arc, 1, Integer::sum);
    return true;
  }

  private record Arc(String from, String to) {}
}
