package dev.flashlang.cli;

import dev.flashlang.cli.result.GraphReport;
import dev.flashlang.cli.terminal.Console;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code flash info GRAPH}. */
final class InfoCommand implements Command {
  private final Console console;
  private @Nullable GraphOptions graph;

  InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) {
    graph = new GraphOptions(spec);
  }

  @Override
  public void run() throws IOException {
    GraphReport.print(Objects.requireNonNull(graph).load(console), console);
  }
}
