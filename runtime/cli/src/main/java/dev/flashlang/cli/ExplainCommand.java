package dev.flashlang.cli;

import dev.flashlang.cli.program.ProgramInfo;
import dev.flashlang.cli.terminal.Console;
import dev.flashlang.kernel.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code flash explain PROGRAM}. */
final class ExplainCommand implements Command {
  private final Console console;
  private @Nullable PositionalParamSpec program;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public void define(CommandSpec spec, List<String> arguments) {
    program = CommandSpecs.addParameter(spec, "PROGRAM", Path.class, RunCommand.PROGRAM);
  }

  @Override
  public void run() throws IOException {
    Path name = Objects.requireNonNull(program).getValue();
    Class<?> type = ProgramInfo.find(name.toString(), console).load();
    console.println(Programs.find(type).plan().stripTrailing());
  }
}
