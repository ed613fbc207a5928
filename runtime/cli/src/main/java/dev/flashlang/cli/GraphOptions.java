package dev.flashlang.cli;

import static dev.flashlang.cli.CommandSpecs.add;
import static dev.flashlang.cli.CommandSpecs.flag;
import static dev.flashlang.cli.CommandSpecs.isSet;
import static dev.flashlang.cli.CommandSpecs.option;

import dev.flashlang.Graph;
import dev.flashlang.Workers;
import dev.flashlang.cli.failure.CommandFailure;
import dev.flashlang.cli.program.OptionValues;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.cli.terminal.ProgressDisplay;
import dev.flashlang.internal.text.Text;
import dev.flashlang.io.Format;
import dev.flashlang.io.Generators;
import dev.flashlang.io.GraphReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The GRAPH parameter and the options for reading it. Most are methods of {@link GraphReader}. */
final class GraphOptions {
  private static final int MOST_THREADS = 1024;

  private final CommandSpec spec;
  private final PositionalParamSpec source;
  private final OptionSpec threads;
  private final OptionSpec undirected;
  private final OptionSpec simple;
  private final Map<OptionSpec, Consumer<GraphReader>> settings = new LinkedHashMap<>();

  GraphOptions(CommandSpec spec) {
    this.spec = spec;
    source =
        CommandSpecs.addParameter(
            spec,
            "GRAPH",
            Path.class,
            "A file, a folder of part files, - for standard input, or a generator:"
                + " kronecker:SCALE, uniform:SCALE or grid:SIDE.");
    threads =
        add(
            spec,
            option(
                "--threads",
                "N",
                Integer.class,
                text -> (int) OptionValues.wholeNumber(text, 1, MOST_THREADS),
                "Works with N threads; by default, one for each processor."));
    undirected = add(spec, flag("Ignores the direction of the edges.", "--undirected"));
    simple =
        add(spec, flag("Drops loops, and all but the lightest of parallel edges.", "--simple"));
    defineReading();
  }

  private void defineReading() {
    setting(
        "--vertices",
        "FILE",
        Path.class,
        Path::of,
        GraphReader::vertices,
        "Takes the vertices, their labels and their properties from FILE.");
    setting(
        "--format",
        "NAME",
        Format.class,
        text -> OptionValues.constant(text, Format.class),
        GraphReader::format,
        "Reads the graph as " + OptionValues.choices(Format.class) + ".");
    column("--source-column", GraphReader::sourceColumn, "where an edge starts, by name or from 1");
    column("--target-column", GraphReader::targetColumn, "where an edge ends");
    column("--weight-column", GraphReader::weightColumn, "with an edge's weight");
    column("--label-column", GraphReader::labelColumn, "with an edge's label");
    column("--id-column", GraphReader::idColumn, "of the vertex file with a vertex's key");
    setting(
        "--default-weight",
        "NUMBER",
        Double.class,
        OptionValues::number,
        GraphReader::defaultWeight,
        "The weight of an edge that has none.");
    setting(
        "--delimiter",
        "CHAR",
        Character.class,
        GraphOptions::delimiter,
        GraphReader::delimiter,
        "The character between columns, or tab or space.");
    setting(
        "--decimal-mark",
        "CHAR",
        Character.class,
        OptionValues::character,
        GraphReader::decimalMark,
        "The point or comma before a fraction.");
    setting(
        "--encoding",
        "NAME",
        Charset.class,
        GraphOptions::charset,
        GraphReader::encoding,
        "The text encoding, such as windows-1252.");
    setting(
        "--skip-lines",
        "N",
        Integer.class,
        text -> (int) OptionValues.wholeNumber(text, 0, Integer.MAX_VALUE),
        GraphReader::skipLines,
        "Ignores the first N lines.");
    either("header", GraphReader::header, "Whether the first row of edges names the columns.");
    either("vertex-header", GraphReader::vertexHeader, "The same for the vertex file.");
  }

  /** Returns whether the graph comes from {@code file}. */
  boolean reads(Path file) throws IOException {
    Path path = source.getValue();
    return Files.isRegularFile(path) && Files.exists(file) && Files.isSameFile(path, file);
  }

  /** Sets the number of threads, and reads or generates the graph. */
  Graph load(Console console) throws IOException {
    Integer count = threads.getValue();
    if (count != null) {
      Workers.setCount(count);
    }
    Path path = source.getValue();
    boolean looksGenerated =
        Generators.isSpec(path.toString()) || path.toString().matches("\\w+(:\\d+)+");
    boolean isGenerated = looksGenerated && !Files.exists(path);
    try (ProgressDisplay progress =
        console.progress((isGenerated ? "generating " : "loading ") + path)) {
      Graph graph = isGenerated ? generate(path.toString()) : read(path, console, progress);
      return isSet(simple) ? graph.simple() : graph;
    }
  }

  /** Returns whether the graph is a table that only Spark can read. */
  boolean isForSpark() {
    return location().matches("(?is)\\w{2,}:/.*|.*\\.(parquet|orc)/*");
  }

  /** Has a cluster read the graph. */
  Graph load(ClusterBackend backend) {
    var given = new LinkedHashMap<String, String>();
    for (OptionSpec option : settings.keySet()) {
      Object value = option.getValue();
      if (value != null) {
        String text = value instanceof Path ? option.stringValues().get(0) : value.toString();
        given.put(option.longestName(), text);
      }
    }
    if (isSet(undirected)) {
      given.put(undirected.longestName(), "true");
    }
    Graph graph = backend.read(location(), given);
    return isSet(simple) ? graph.simple() : graph;
  }

  /** Returns GRAPH as it was typed. A {@link Path} would lose the double slash of a URL. */
  private String location() {
    return source.stringValues().get(0);
  }

  private Graph generate(String generator) {
    for (OptionSpec option : settings.keySet()) {
      if (option.getValue() != null) {
        throw CommandFailure.usage(
            option.longestName() + " is for files, and not for " + generator);
      }
    }
    try {
      return Generators.parse(generator);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.usage(String.valueOf(e.getMessage()));
    }
  }

  private Graph read(Path path, Console console, ProgressDisplay progress) throws IOException {
    GraphReader reader =
        path.toString().equals("-")
            ? GraphReader.from(console.in(), "standard input")
            : GraphReader.from(path);
    settings.forEach(
        (option, setting) -> {
          try {
            if (option.getValue() != null) {
              setting.accept(reader);
            }
          } catch (IllegalArgumentException e) {
            throw CommandFailure.usage(option.longestName() + ": " + e.getMessage());
          }
        });
    if (isSet(undirected)) {
      reader.undirected();
    }
    return reader.onProgress(progress).onNotice(console::warn).read();
  }

  private <T> void setting(
      String name,
      String label,
      Class<T> type,
      Function<String, T> parser,
      BiConsumer<GraphReader, T> setter,
      String description) {
    OptionSpec option = add(spec, option(name, label, type, parser, description));
    settings.put(option, reader -> setter.accept(reader, type.cast(option.getValue())));
  }

  private void column(String name, BiConsumer<GraphReader, String> setter, String which) {
    setting(name, "COLUMN", String.class, text -> text, setter, "The column " + which + ".");
  }

  private void either(String name, BiConsumer<GraphReader, Boolean> setter, String description) {
    OptionSpec option =
        add(
            spec,
            OptionSpec.builder("--" + name)
                .type(Boolean.class)
                .negatable(true)
                .description(description));
    settings.put(option, reader -> setter.accept(reader, option.getValue()));
  }

  private static Character delimiter(String text) {
    return switch (text) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> OptionValues.character(text);
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Text.quote(name) + " is not an encoding such as UTF-8, UTF-16LE or windows-1252", e);
    }
  }
}
