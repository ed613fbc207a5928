package dev.flashlang.cli;

import static dev.flashlang.cli.CommandSpecs.add;
import static dev.flashlang.cli.CommandSpecs.option;
import static java.util.Objects.requireNonNull;

import dev.flashlang.cli.program.OptionValues;
import dev.flashlang.cli.result.GraphOutput;
import dev.flashlang.cli.result.OutputTarget;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.io.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code flash convert GRAPH FILE}. */
final class ConvertCommand implements Command {
  private record Options(
      OptionSpec format, OptionSpec vertices, GraphOptions graph, PositionalParamSpec file) {}

  private final Console console;
  private @Nullable Options options;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) {
    options =
        new Options(
            add(
                spec,
                option(
                    "--output-format",
                    "NAME",
                    Format.class,
                    text -> OptionValues.constant(text, Format.class),
                    "Writes this format, whatever the name of FILE. The names are those of --format.")),
            add(
                spec,
                option(
                    "--output-vertices",
                    "FILE",
                    Path.class,
                    Path::of,
                    "Also writes a file of the vertices, beside an edge list, CSV or TSV.")),
            new GraphOptions(spec),
            CommandSpecs.addParameter(
                spec,
                "FILE",
                Path.class,
                "The file to write, or - for standard output. Its ending picks the format: .flash"
                    + " keeps everything and loads fastest."));
  }

  @Override
  public void run() throws IOException {
    Options given = requireNonNull(options);
    Path file = given.file().getValue();
    var output =
        new GraphOutput(
            file.toString().equals("-") ? Optional.empty() : Optional.of(file),
            Optional.ofNullable(given.format().getValue()),
            Optional.ofNullable(given.vertices().getValue()));
    output.file().ifPresent(OutputTarget::checkWritable);
    output.vertices().ifPresent(OutputTarget::checkWritable);
    output.write(given.graph().load(console), console);
  }
}
