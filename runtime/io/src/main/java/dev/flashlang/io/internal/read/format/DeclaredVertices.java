package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.text.Spelling;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.OptionHint;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks for formats that declare each vertex, before or after the edges that use it. */
final class DeclaredVertices {
  private final GraphDraft draft;
  private final InputFile file;
  private final Map<String, Long> awaited = new LinkedHashMap<>();

  DeclaredVertices(GraphDraft draft, InputFile file) {
    this.draft = draft;
    this.file = file;
  }

  int addVertex(@Nullable String key, long line) throws GraphFormatException {
    if (key == null || key.isEmpty()) {
      throw file.error(line, "a node has no id");
    }
    if (draft.hasVertex(key)) {
      throw file.error(line, "node " + Text.quote(key) + " is listed twice");
    }
    awaited.remove(key);
    return draft.addVertex(key);
  }

  int addEdge(@Nullable String from, @Nullable String to, @Nullable String weight, long line)
      throws GraphFormatException {
    if (from == null || to == null) {
      throw file.error(line, "an edge has no " + (from == null ? "source" : "target"));
    }
    await(from, line);
    await(to, line);
    String text = weight == null ? "" : weight.strip();
    double value = NumberSyntax.real(text);
    if (Double.isNaN(value) && !NumberSyntax.isMissing(text)) {
      throw file.error(line, "the weight " + Text.quote(text) + " is not a number");
    }
    if (weight != null) {
      draft.weighted();
    }
    return draft.addEdge(from, to, value);
  }

  private void await(String key, long line) {
    if (!draft.hasVertex(key)) {
      awaited.putIfAbsent(key, line);
    }
  }

  /** Refuses an edge whose end was never declared. */
  void checkEnds() throws GraphFormatException {
    if (!awaited.isEmpty()) {
      Map.Entry<String, Long> first = awaited.entrySet().iterator().next();
      throw file.error(
          first.getValue(), "an edge ends at " + Text.quote(first.getKey()) + ", which is no node");
    }
  }

  /** Refuses an option that names none of the edges' attributes. */
  void checkChoice(@Nullable String choice, String flag, Collection<String> names)
      throws GraphFormatException {
    if (choice != null && names.stream().noneMatch(choice::equalsIgnoreCase)) {
      String missing = "no edge has the attribute " + Text.quote(choice);
      throw file.error(
          0, missing + " for " + OptionHint.option(flag) + "." + Spelling.hint(choice, names));
    }
  }
}
