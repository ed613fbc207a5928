package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.ColumnDraft;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.draft.TableDraft;
import dev.flashlang.io.internal.read.format.GmlTokenizer.Kind;
import dev.flashlang.io.internal.read.format.GmlTokenizer.Token;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.LineReader;
import dev.flashlang.io.internal.read.input.NumberSyntax;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.ReadOptions;
import dev.flashlang.io.internal.read.input.TextRow;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the Graph Modelling Language (Himsolt, 1997): keys, each followed by a number, a string or
 * a list in brackets. A graph is undirected unless it says {@code directed 1}.
 */
public final class GmlReader {
  private final GmlTokenizer tokens;
  private final InputFile file;
  private final ReadOptions options;
  private final GraphDraft draft = new GraphDraft();
  private final DeclaredVertices declared;
  private final Set<String> edgeKeys = new HashSet<>();
  private final Set<String> reported = new HashSet<>();
  private @Nullable String weightKey;

  private GmlReader(LineReader lines) {
    tokens = new GmlTokenizer(lines);
    file = lines.file();
    options = file.context().options();
    declared = new DeclaredVertices(draft, file);
    weightKey = options.columns.get(Role.WEIGHT);
  }

  /** Returns whether a list named {@code graph} opens, with only lines of keys before it. */
  public static boolean recognises(List<String> lines) {
    String before = "";
    for (String line : lines) {
      TextRow words = OpeningLines.words(line);
      if (words == null) {
        continue;
      }
      String joined = before + OpeningLines.start(line);
      if (joined.contains("graph")
          && joined.matches("(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+)?graph\\s*\\[.*")) {
        return true;
      }
      if (!Character.isLetter(words.get(0).charAt(0))) {
        return false;
      }
      // The bracket may be on the next line.
      before = OpeningLines.start(line).strip().equals("graph") ? "graph" : "";
    }
    return false;
  }

  /** Reads the first graph of a file. */
  public static GraphData read(LineReader lines) throws IOException {
    return new GmlReader(lines).read();
  }

  private GraphData read() throws IOException {
    boolean found = false;
    for (Token key = key(null); key != null; key = key(null)) {
      Token value = value(key);
      boolean graph = key.text().equalsIgnoreCase("graph") && value.kind() == Kind.OPEN;
      if (graph && !found) {
        readGraph(value);
        found = true;
      } else {
        if (graph) {
          file.notice(key.line(), "only the first graph is read; skipped this one");
        }
        skip(value);
      }
    }
    if (!found) {
      throw file.error(0, "there is no 'graph [' in the file");
    }
    declared.checkEnds();
    declared.checkChoice(options.columns.get(Role.WEIGHT), "weight-column", edgeKeys);
    declared.checkChoice(options.columns.get(Role.LABEL), "label-column", edgeKeys);
    return draft.finish(file);
  }

  private void readGraph(Token open) throws IOException {
    boolean directed = false;
    for (Token key = key(open); key != null; key = key(open)) {
      Token value = value(key);
      boolean node = key.text().equalsIgnoreCase("node");
      if (node || key.text().equalsIgnoreCase("edge")) {
        if (value.kind() != Kind.OPEN) {
          throw file.error(key.line(), "expected '[' after " + Text.quote(key.text()));
        }
        Map<String, Token> values = readValues(value);
        if (node) {
          int vertex = declared.addVertex(id(take(values, "id")), key.line());
          copy(values, "label", draft.vertexProperties(), vertex);
        } else {
          addEdge(values, key.line());
        }
      } else if (key.text().equalsIgnoreCase("directed")) {
        directed = value.text().equals("1") || value.text().equalsIgnoreCase("true");
        if (!directed && !value.text().equals("0") && !value.text().equalsIgnoreCase("false")) {
          throw file.error(key.line(), "'directed' must be 0 or 1");
        }
      } else {
        skip(value);
      }
    }
    if (!directed) {
      draft.undirected();
    }
  }

  private Map<String, Token> readValues(Token open) throws IOException {
    Map<String, Token> values = new LinkedHashMap<>();
    for (Token key = key(open); key != null; key = key(open)) {
      Token value = value(key);
      if (value.kind() == Kind.OPEN) {
        report(key, "is a list, and lists are skipped");
        skip(value);
      } else if (values.put(key.text(), value) != null) {
        if (Set.of("id", "source", "target").contains(key.text())) {
          throw file.error(key.line(), Text.quote(key.text()) + " is given twice");
        }
        report(key, "is repeated, and only its last value is kept");
      }
    }
    return values;
  }

  private void report(Token key, String what) {
    if (reported.add(key.text() + what)) {
      file.notice(key.line(), Text.quote(key.text()) + " " + what);
    }
  }

  private void addEdge(Map<String, Token> values, long line) throws GraphFormatException {
    String from = id(take(values, "source"));
    String to = id(take(values, "target"));
    edgeKeys.addAll(values.keySet());
    if (weightKey == null) {
      Token value = values.get("value");
      if (find(values, "weight") != null) {
        weightKey = "weight";
      } else if (value != null && value.kind() == Kind.WORD) {
        weightKey = "value";
      }
    }
    String key = weightKey == null ? null : find(values, weightKey);
    Token weight = key == null ? null : values.get(key);
    if ("weight".equalsIgnoreCase(key)) {
      values.remove(key);
    }
    int edge = declared.addEdge(from, to, weight == null ? null : weight.text(), line);
    String labelKey = options.columns.getOrDefault(Role.LABEL, "label");
    copy(values, labelKey, draft.edgeProperties(), edge);
  }

  private void copy(Map<String, Token> values, String labelKey, TableDraft properties, int row)
      throws GraphFormatException {
    Token label = take(values, labelKey);
    if (label != null) {
      properties.label(row, label.text());
    }
    for (Map.Entry<String, Token> entry : values.entrySet()) {
      Token value = entry.getValue();
      ColumnDraft property = properties.named(entry.getKey(), null, file, value.line());
      if (value.kind() == Kind.STRING) {
        property.setText(row, value.text());
      } else {
        property.set(row, id(value));
      }
    }
  }

  /** Integers are compared by value, so that {@code +7} and {@code 007} are 7. */
  private static @Nullable String id(@Nullable Token token) {
    if (token == null) {
      return null;
    }
    String text = token.text();
    boolean unusual = token.kind() == Kind.WORD && NumberSyntax.integer(text) == NumberSyntax.NONE;
    return unusual && text.matches("[+-]?\\d{1,18}") ? Long.toString(Long.parseLong(text)) : text;
  }

  private static @Nullable String find(Map<String, Token> values, String name) {
    return values.containsKey(name)
        ? name
        : values.keySet().stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
  }

  private static @Nullable Token take(Map<String, Token> values, String name) {
    String key = find(values, name);
    return key == null ? null : values.remove(key);
  }

  /** Returns the next key of a list, or of the file if {@code open} is null; null at its end. */
  private @Nullable Token key(@Nullable Token open) throws IOException {
    Token token = tokens.next();
    if (token.kind() == (open == null ? Kind.END : Kind.CLOSE)) {
      return null;
    }
    if (open != null && token.kind() == Kind.END) {
      throw unclosed(open);
    }
    char first = token.kind() == Kind.WORD ? token.text().charAt(0) : ' ';
    if (!Character.isLetter(first) && first != '_') {
      throw file.error(token.line(), "expected a key, but found " + Text.quote(token.text()));
    }
    return token;
  }

  private Token value(Token key) throws IOException {
    Token token = tokens.next();
    if (token.kind() == Kind.CLOSE || token.kind() == Kind.END) {
      throw file.error(key.line(), Text.quote(key.text()) + " has no value");
    }
    // A bare word is the next key, unless it is one that writers use for a value.
    String text = token.text();
    if (token.kind() == Kind.WORD && Double.isNaN(NumberSyntax.real(text))) {
      if (!text.matches("(?i)[+-]?nan|true|false")) {
        throw file.error(
            token.line(), "expected a number or a string in quotes, but found " + Text.quote(text));
      }
    }
    return token;
  }

  private void skip(Token value) throws IOException {
    for (int depth = value.kind() == Kind.OPEN ? 1 : 0; depth > 0; ) {
      Token token = tokens.next();
      if (token.kind() == Kind.END) {
        throw unclosed(value);
      }
      depth += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
      if (depth > ReadLimits.NESTING) {
        throw file.error(token.line(), "lists nest deeper than the limit of " + ReadLimits.NESTING);
      }
    }
  }

  private GraphFormatException unclosed(Token open) {
    return file.error(open.line(), "a '[' opens here and is never closed");
  }
}
