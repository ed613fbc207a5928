package dev.flashlang.io.internal.read.format;

import dev.flashlang.internal.storage.Column;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.table.ColumnRoles.Role;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.GraphFormatException;
import dev.flashlang.io.internal.read.draft.ColumnDraft;
import dev.flashlang.io.internal.read.draft.GraphDraft;
import dev.flashlang.io.internal.read.draft.TableDraft;
import dev.flashlang.io.internal.read.format.XmlCursor.Content;
import dev.flashlang.io.internal.read.input.InputFile;
import dev.flashlang.io.internal.read.input.ReadLimits;
import dev.flashlang.io.internal.read.input.ReadOptions;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads GraphML 1.0 with its attribute extension. Nested graphs are flattened. */
public final class GraphMlReader {
  private final XmlCursor xml;
  private final InputFile file;
  private final ReadOptions options;
  private final GraphDraft draft = new GraphDraft();
  private final DeclaredVertices declared;
  private final Domain nodes = new Domain("node", draft.vertexProperties());
  private final Domain edges = new Domain("edge", draft.edgeProperties());
  private @Nullable String weightName;

  private GraphMlReader(InputFile file) throws IOException {
    this.file = file;
    xml = new XmlCursor(file);
    options = file.context().options();
    declared = new DeclaredVertices(draft, file);
  }

  /** Returns whether a text starts as XML does. Its root is checked when it is read. */
  public static boolean recognises(String opening) {
    String text = opening.stripLeading();
    return text.startsWith("<")
        && text.matches("(?s)<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml[\\s>]).*");
  }

  /** Reads the first graph of a document. */
  public static GraphData read(InputFile file) throws IOException {
    return new GraphMlReader(file).read();
  }

  private GraphData read() throws IOException {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw file.error(xml.line(), "this XML is not GraphML: its root is not <graphml>");
    }
    boolean found = false;
    while (xml.nextChild()) {
      if (xml.name().equals("key") && !found) {
        readKey();
      } else if (xml.name().equals("graph") && !found) {
        found = true;
        bindKeys();
        if (!readGraph(true) && draft.edgeCount() == 0) {
          draft.undirected();
        }
      } else {
        if (xml.name().equals("graph")) {
          file.notice(xml.line(), "only the first graph is read; skipped this one");
        }
        xml.skip();
      }
    }
    if (xml.nextChild() || !found) {
      throw file.error(0, "there is no <graph> in the file");
    }
    declared.checkEnds();
    return draft.finish(file);
  }

  private void readKey() throws IOException {
    long line = xml.line();
    String id = xml.attribute("id");
    if (id == null) {
      throw file.error(line, "a key has no id");
    }
    String scope = Objects.requireNonNullElse(xml.attribute("for"), "all");
    String name = Objects.requireNonNullElse(xml.attribute("attr.name"), id);
    String typeName = Objects.requireNonNullElse(xml.attribute("attr.type"), "string");
    boolean drawing = xml.attribute("yfiles.type") != null;
    boolean typed = xml.attribute("attr.type") != null;
    Column.Type type = Objects.requireNonNullElse(Column.Type.named(typeName), Column.Type.STRING);
    String fallback = null;
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      Content content = xml.content();
      fallback = isDefault && content.plain() ? content.text() : fallback;
    }
    for (Domain domain : List.of(nodes, edges)) {
      if (scope.equals("all") || scope.equals(domain.element)) {
        boolean expected = typed && !scope.equals("all");
        domain.declare(id, new Key(name, type, fallback, drawing, expected), line);
      }
    }
  }

  private void bindKeys() throws GraphFormatException {
    declared.checkChoice(options.columns.get(Role.WEIGHT), "weight-column", edges.types.keySet());
    declared.checkChoice(options.columns.get(Role.LABEL), "label-column", edges.types.keySet());
    weightName = edges.find(options.columns.getOrDefault(Role.WEIGHT, "weight"));
    nodes.labelName = nodes.find("labelV", "label");
    edges.labelName =
        options.columns.containsKey(Role.LABEL)
            ? edges.find(options.columns.get(Role.LABEL))
            : edges.find("labelE", "label");
    if (options.columns.containsKey(Role.WEIGHT)) {
      draft.weighted();
    }
    for (Domain domain : List.of(nodes, edges)) {
      for (Key key : domain.keys.values()) {
        if (key.expected() && domain.isProperty(key.name())) {
          domain.property(key.name(), 0);
        }
      }
    }
  }

  /** Reads a graph, and returns whether its edges are directed by default. */
  private boolean readGraph(boolean inherited) throws IOException {
    boolean directed = choice("edgedefault", "directed", "undirected", inherited);
    while (xml.nextChild()) {
      long line = xml.line();
      switch (xml.name()) {
        case "node" -> {
          int vertex = declared.addVertex(xml.attribute("id"), line);
          nodes.copy(readData(nodes, directed), vertex);
        }
        case "edge" -> readEdge(directed, line);
        case "hyperedge" -> throw file.error(line, "hyperedges are not supported");
        case "locator" -> throw file.error(line, "a graph in another file is not supported");
        default -> xml.skip();
      }
    }
    return directed;
  }

  private void readEdge(boolean usuallyDirected, long line) throws IOException {
    String from = xml.attribute("source");
    String to = xml.attribute("target");
    boolean directed = choice("directed", "true|1", "false|0", usuallyDirected);
    Map<String, Value> data = readData(edges, usuallyDirected);
    Value weight = weightName == null ? null : data.get(weightName);
    int edge = declared.addEdge(from, to, weight == null ? null : weight.text(), line);
    if (!directed) {
      draft.undirected(edge);
    }
    edges.copy(data, edge);
  }

  private boolean choice(String attribute, String yes, String no, boolean otherwise)
      throws GraphFormatException {
    String value = xml.attribute(attribute);
    if (value == null) {
      return otherwise;
    }
    if (!value.strip().matches("(?i)" + yes + "|" + no)) {
      throw file.error(xml.line(), attribute + " cannot be " + Text.quote(value));
    }
    return value.strip().matches("(?i)" + yes);
  }

  private Map<String, Value> readData(Domain domain, boolean directed) throws IOException {
    Map<String, Value> data = new LinkedHashMap<>(domain.defaults);
    while (xml.nextChild()) {
      long line = xml.line();
      if (xml.name().equals("data")) {
        String id = Objects.requireNonNullElse(xml.attribute("key"), "");
        Key key = domain.keys.get(id);
        if (key == null) {
          throw file.error(line, "no <key> for " + domain.element + "s is " + Text.quote(id));
        }
        Content content = xml.content();
        boolean blank = content.text().isBlank();
        if (content.plain() && !key.drawing()) {
          if (!blank || key.type() == Column.Type.STRING) {
            data.put(key.name(), new Value(content.text(), line));
          }
        } else if (!blank) {
          data.putIfAbsent(Domain.DRAWN_LABEL, new Value(content.text(), line));
        } else if (!key.drawing()) {
          file.notice(0, "data that holds XML of its own is skipped");
        }
      } else if (xml.name().equals("graph")) {
        file.notice(0, "nested graphs are read as part of the outer one");
        readGraph(directed);
      } else {
        xml.skip();
      }
    }
    return data;
  }

  private record Key(
      String name,
      Column.Type type,
      @Nullable String fallback,
      boolean drawing,
      boolean expected) {}

  private record Value(String text, long line) {}

  /** The keys of the nodes, or those of the edges. */
  private final class Domain {
    /** A name that no key can have, since XML has no such character. */
    static final String DRAWN_LABEL = "\0";

    final String element;
    final TableDraft properties;
    final Map<String, Key> keys = new LinkedHashMap<>();
    final Map<String, Value> defaults = new LinkedHashMap<>();

    /**
     * The type of each property, by name. It is null where several keys of one name differ in type,
     * as NetworkX writes them, and the values then decide.
     */
    final Map<String, Column.@Nullable Type> types = new HashMap<>();

    @Nullable String labelName;

    Domain(String element, TableDraft properties) {
      this.element = element;
      this.properties = properties;
    }

    void declare(String id, Key key, long line) throws GraphFormatException {
      if (keys.put(id, key) != null) {
        throw file.error(line, "the key " + Text.quote(id) + " is declared twice");
      }
      if (keys.size() > ReadLimits.COLUMNS) {
        throw file.error(line, "more keys than the limit of " + ReadLimits.COLUMNS);
      }
      boolean differs = types.containsKey(key.name()) && types.get(key.name()) != key.type();
      types.put(key.name(), differs ? null : key.type());
      if (key.fallback() != null) {
        defaults.put(key.name(), new Value(key.fallback(), line));
      }
    }

    @Nullable String find(String... names) {
      for (String name : names) {
        if (types.containsKey(name)) {
          return name;
        }
        for (Key key : keys.values()) {
          if (key.name().equalsIgnoreCase(name)) {
            return key.name();
          }
        }
      }
      return null;
    }

    boolean isProperty(String name) {
      boolean weight = this == edges && name.equals(weightName) && name.equalsIgnoreCase("weight");
      return !weight && !name.equals(labelName) && !name.equals(DRAWN_LABEL);
    }

    ColumnDraft property(String name, long line) throws GraphFormatException {
      return properties.named(name, types.get(name), file, line);
    }

    void copy(Map<String, Value> data, int row) throws GraphFormatException {
      Value label = data.getOrDefault(labelName, data.get(DRAWN_LABEL));
      if (label != null) {
        properties.label(row, label.text().strip());
      }
      for (Map.Entry<String, Value> entry : data.entrySet()) {
        Value value = entry.getValue();
        if (isProperty(entry.getKey())) {
          String fault = property(entry.getKey(), value.line()).set(row, value.text());
          if (fault != null) {
            throw file.error(value.line(), Text.quote(entry.getKey()) + ": " + fault);
          }
        }
      }
    }
  }
}
