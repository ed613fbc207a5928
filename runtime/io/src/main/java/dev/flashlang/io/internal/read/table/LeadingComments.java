package dev.flashlang.io.internal.read.table;

import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.TextRow;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the comments at the top of a SNAP or KONECT file say. */
final class LeadingComments {
  private static final Set<String> KONECT_KINDS = Set.of("sym", "asym", "bip");

  private String konectKind = "";
  private boolean dynamic;
  private boolean undirected;
  private long edges = NumberSyntax.NONE;
  private String last = "";

  LeadingComments(List<String> lines) {
    int index = 0;
    for (String line : lines) {
      if (RowReader.isMarked(line)) {
        last = line.strip().substring(1);
        read(
            TextRow.words(last.toLowerCase(Locale.ROOT), 0), line.strip().startsWith("%"), index++);
      } else if (!line.isBlank()) {
        break;
      }
    }
  }

  private void read(TextRow words, boolean percent, int index) {
    if (percent && index == 0 && KONECT_KINDS.contains(words.get(0))) {
      konectKind = words.get(0);
      undirected = !konectKind.equals("asym");
      dynamic = words.get(1).equals("dynamic");
    } else if (isKonect() && index == 1) {
      edges = words.integer(0);
    } else if (words.get(0).equals("undirected") && words.get(1).startsWith("graph")) {
      undirected = true;
    } else if (words.get(0).equals("nodes:") && words.get(2).equals("edges:")) {
      edges = words.integer(3);
    }
  }

  boolean isKonect() {
    return !konectKind.isEmpty();
  }

  /** Returns whether the two columns number their vertices separately. */
  boolean isBipartite() {
    return konectKind.equals("bip");
  }

  /** Returns whether rows add and remove edges over time. */
  boolean isDynamic() {
    return dynamic;
  }

  boolean isUndirected() {
    return undirected;
  }

  /** Returns the number of edges announced, or a negative number. */
  long edges() {
    return edges;
  }

  /** Returns the last comment without its mark. It may name the columns. */
  String last() {
    return last;
  }
}
