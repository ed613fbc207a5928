package dev.flashlang.io.internal.output;

import dev.flashlang.Sink;
import dev.flashlang.internal.storage.GraphData;
import dev.flashlang.internal.text.DelimitedSink;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.internal.write.GraphMlWriter;
import dev.flashlang.io.internal.write.TextOutput;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of result file, each with its endings and its sink. */
public enum ResultFormat {
  CSV(false, "csv"),
  TSV(false, "tsv"),
  JSON_LINES(false, "jsonl", "ndjson"),
  GRAPHML(true, "graphml");

  /** Endings under which CSV would only confuse the program that opens the file. */
  private static final Set<String> MISLEADING =
      Set.of("json", "xml", "xlsx", "parquet", "flash", "gml", "gexf", "mtx", "net");

  private final boolean holdsGraph;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<String> endings;

  ResultFormat(boolean holdsGraph, String... endings) {
    this.holdsGraph = holdsGraph;
    this.endings = List.of(endings);
  }

  /**
   * Where the rows of a result go.
   *
   * @param end writes what is still missing after the last row
   */
  public record Destination(Sink rows, Closeable end) {
    private Destination(Sink rows) {
      this(rows, () -> {});
    }
  }

  /**
   * Returns the format that the name of a file asks for, which is CSV if it asks for none.
   *
   * @throws IllegalArgumentException if it asks for a format in which the result cannot be written
   */
  public static ResultFormat of(Path path, boolean hasGraph) {
    String ending = FileName.of(path).ending();
    ResultFormat named =
        Stream.of(values())
            .filter(format -> format.endings.contains(ending))
            .findFirst()
            .orElse(CSV);
    if (MISLEADING.contains(ending) || (named.holdsGraph && !hasGraph)) {
      throw new IllegalArgumentException(
          "%s: results are written as %s or, with their graph, %s"
              .formatted(Text.printable(path.toString()), listing(false), listing(true)));
    }
    return named;
  }

  /** Returns whether a file holds the whole graph, with the result as further properties. */
  public boolean holdsGraph() {
    return holdsGraph;
  }

  /**
   * Starts the content of a file.
   *
   * @param graph the graph, if the format {@linkplain #holdsGraph holds it}
   */
  public Destination open(TextOutput text, @Nullable GraphData graph) {
    return switch (this) {
      case CSV -> new Destination(new DelimitedSink(text, ','));
      case TSV -> new Destination(new DelimitedSink(text, '\t'));
      case JSON_LINES -> new Destination(new JsonLinesSink(text));
      case GRAPHML -> {
        var rows = new ResultPropertySink(Objects.requireNonNull(graph));
        yield new Destination(rows, () -> new GraphMlWriter().writeText(rows.annotated(), text));
      }
    };
  }

  private static String listing(boolean holdsGraph) {
    return Stream.of(values())
        .filter(format -> format.holdsGraph == holdsGraph)
        .map(format -> "." + format.endings.get(0))
        .collect(Collectors.joining(", "));
  }
}
